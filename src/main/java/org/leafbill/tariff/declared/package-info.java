/** What a leaf declares for its rules to use: inputs, statements, sets of hours, balances and the rest. */
package org.leafbill.tariff.declared;
