"""Audits real bills, whose surcharges and taxes are not held. The report must say so, and name no cause."""

import json
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

BILLED = Path("../shared/national-grid/billed")
CLASSES = {"sc-2-demand.csv": "2-demand", "sc-2-non-demand.csv": "2", "sc-2-no-use.csv": "2"}


def faults(name, service_class):
    request = {"account": {"id": name, "utility": "national-grid", "option": "none", "serviceClass": service_class}}
    ran = subprocess.run(
        ["./leafbill", "audit", "-", str(BILLED / name), "--json"],
        input=json.dumps(request),
        capture_output=True,
        text=True,
        check=False,
    )
    if ran.returncode != 1 or not ran.stdout:
        return [f"{name}: the audit ended with {ran.returncode}. {ran.stderr}"]
    audit = json.loads(ran.stdout)
    periods = audit["periods"]
    checks = {
        "not every bill was audited": len(periods) == len((BILLED / name).read_text().splitlines()) - 1,
        "the rates are not said to be incomplete": audit["incomplete"],
        "a cause is named": not any(period["causes"] for period in periods),
        "a sum is said to be owed": audit["accounts"][0].get("owed") is None,
        "what is left over is not shown": all(
            period["status"] == "agrees" or Decimal(period["leftOver"]["amount"]) == Decimal(period["difference"])
            for period in periods
        ),
    }
    return [f"{name}: {fault}." for fault, holds in checks.items() if not holds]


def main():
    found = [fault for name, service_class in CLASSES.items() for fault in faults(name, service_class)]
    if found:
        sys.exit("\n".join(found))
    print(f"The real bills of {len(CLASSES)} accounts get no cause, and show what is left over.")


if __name__ == "__main__":
    main()
