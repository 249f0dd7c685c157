package org.leafbill.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Spelling;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Holds compiled rules to the {@link AllowList} before any is loaded. It does not rely on the lint. Code from a rule's
 * text can neither jump backwards nor call generated code, so each condition and action ends.
 */
final class BytecodeGuard {
    private static final Set<String> PARENTS = Set.of("java/lang/Object", "java/lang/Enum");
    private static final Set<String> LAMBDA_SCAFFOLDING =
            Set.of("<init>", "<clinit>", "values", "valueOf", "getExpressionHash", "predicateInformation");
    private static final String SCAFFOLDING =
            "leaf/(Rules|DomainClassesMetadata)[0-9A-Fa-f]+(RuleMethods\\d+|\\$\\w+_Metadata)?";
    private static final String LAMBDA = "leaf/P\\w\\w/Lambda(Predicate|Extractor|Consequence)[0-9A-F]+";

    private final CompiledRules compiled;
    private final Faults faults = new Faults();

    /** The rule that each generated class or method was made for. */
    private final Map<String, RuleSource> madeFor = new HashMap<>();

    private BytecodeGuard(CompiledRules compiled) {
        this.compiled = compiled;
    }

    /** Gives the rules back, or refuses them. */
    static CompiledRules check(CompiledRules compiled) {
        new BytecodeGuard(compiled).check();
        return compiled;
    }

    private void check() {
        List<ClassNode> classes = new ArrayList<>();
        compiled.classes().forEach((name, code) -> {
            ClassNode type = new ClassNode();
            new ClassReader(code).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            classes.add(type);
            type.methods.forEach(method -> attribute(type, method));
            if (!name.equals(type.name.replace('/', '.'))) {
                refuse(null, "has code under a wrong name");
            }
        });
        if (!compiled.classes().keySet().containsAll(compiled.models())) {
            refuse(null, "has code missing");
        }
        for (ClassNode type : classes) {
            if (PARENTS.contains(type.superName) && (type.name.matches(LAMBDA) || type.name.matches(SCAFFOLDING))) {
                type.methods.forEach(method -> new Scan(type, method).run());
            } else {
                refuse(madeFor.get(type.name.replaceFirst("\\$.*", "")), "defines code of its own");
            }
        }
        faults.refuseIfAny();
    }

    /** Drools builds each rule in a method that gives the rule's name and then refers to its parts. */
    private void attribute(ClassNode type, MethodNode method) {
        RuleSource rule = null;
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof MethodInsnNode call
                    && call.name.equals("rule")
                    && step.getPrevious() instanceof LdcInsnNode name) {
                rule = compiled.rules().stream()
                        .filter(each -> each.name().equals(name.cst))
                        .findFirst()
                        .orElse(null);
            }
            if (rule == null) {
                continue;
            }
            madeFor.putIfAbsent(type.name + "." + method.name, rule);
            if (step instanceof FieldInsnNode field && field.name.equals("INSTANCE")) {
                madeFor.putIfAbsent(field.owner, rule);
            } else if (step instanceof InvokeDynamicInsnNode lambda) {
                for (Object argument : lambda.bsmArgs) {
                    if (argument instanceof Handle body) {
                        madeFor.putIfAbsent(body.getOwner() + "." + body.getName(), rule);
                    }
                }
            }
        }
    }

    private void refuse(@Nullable RuleSource rule, String what) {
        String why = what + ", which is not allowed. Rules may use only the words in docs/vocabulary.md";
        faults.add(rule == null ? Fault.in("", 0, "A rule " + why + ".") : rule.fault(why));
    }

    /** The check of one method. */
    private final class Scan {
        private final ClassNode type;
        private final MethodNode method;
        private final boolean written;
        private final boolean verbs;

        Scan(ClassNode type, MethodNode method) {
            this.type = type;
            this.method = method;
            boolean inline = method.name.startsWith("lambda$");
            written = inline || (type.name.matches(LAMBDA) && !LAMBDA_SCAFFOLDING.contains(method.name));
            verbs = method.desc.endsWith(")V");
        }

        void run() {
            if ((method.access & Opcodes.ACC_NATIVE) != 0 || !method.tryCatchBlocks.isEmpty()) {
                refuse("handles its own failures");
            }
            for (AbstractInsnNode step : method.instructions) {
                if (step instanceof MethodInsnNode call) {
                    use(call.owner, call.name, call.desc);
                } else if (step instanceof FieldInsnNode field) {
                    use(field.owner, field.name, field.desc);
                } else if (step instanceof InvokeDynamicInsnNode dynamic) {
                    constant(dynamic.bsm);
                    List.of(dynamic.bsmArgs).forEach(this::constant);
                } else if (step instanceof LdcInsnNode load) {
                    constant(load.cst);
                } else if (step instanceof JumpInsnNode jump) {
                    forward(step, jump.label, List.of());
                } else if (step instanceof TableSwitchInsnNode table) {
                    forward(step, table.dflt, table.labels);
                } else if (step instanceof LookupSwitchInsnNode lookup) {
                    forward(step, lookup.dflt, lookup.labels);
                } else if (written && reservesFreely(step)) {
                    refuse("sets memory aside");
                }
            }
        }

        /** The only array that a rule needs is a short list of values. */
        private boolean reservesFreely(AbstractInsnNode step) {
            if (step.getOpcode() == Opcodes.ANEWARRAY) {
                int size = step.getPrevious().getOpcode();
                return size < Opcodes.ICONST_0
                        || (size > Opcodes.ICONST_5 && size != Opcodes.BIPUSH && size != Opcodes.SIPUSH);
            }
            return step.getOpcode() == Opcodes.NEWARRAY || step.getOpcode() == Opcodes.MULTIANEWARRAY;
        }

        private void constant(Object value) {
            if (value instanceof Handle handle) {
                use(handle.getOwner(), handle.getName(), handle.getDesc());
            } else if (value instanceof ConstantDynamic) {
                refuse("defines code of its own");
            }
        }

        private void use(String owner, String name, String descriptor) {
            boolean allowed;
            if (written) {
                boolean bridge = (method.access & Opcodes.ACC_BRIDGE) != 0
                        && owner.equals(type.name)
                        && name.equals(method.name)
                        && !descriptor.equals(method.desc);
                allowed = bridge || AllowList.inRule(owner, name, descriptor, verbs);
            } else {
                allowed = compiled.classes().containsKey(owner.replace('/', '.'))
                        || AllowList.inScaffolding(owner, name, descriptor);
            }
            if (!allowed) {
                String simple = owner.substring(owner.lastIndexOf('/') + 1);
                refuse("uses " + Spelling.quote(name.equals("<init>") ? "new " + simple : name));
            }
        }

        private void forward(AbstractInsnNode step, LabelNode target, List<LabelNode> others) {
            int here = method.instructions.indexOf(step);
            if (method.instructions.indexOf(target) < here
                    || others.stream().anyMatch(other -> method.instructions.indexOf(other) < here)) {
                refuse("has a loop");
            }
        }

        private void refuse(String what) {
            BytecodeGuard.this.refuse(
                    madeFor.getOrDefault(type.name + "." + method.name, madeFor.get(type.name)), what);
        }
    }
}
