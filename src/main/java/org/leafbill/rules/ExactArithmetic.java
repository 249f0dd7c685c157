package org.leafbill.rules;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Drools rounds each sum and product to 34 digits. Rules cannot divide, so that rounding can simply be taken out. */
final class ExactArithmetic {
    private ExactArithmetic() {}

    static byte[] in(byte[] code) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor rewriter = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
                        boolean rounding = owner.equals("java/math/MathContext");
                        super.visitFieldInsn(opcode, owner, rounding ? "UNLIMITED" : field, descriptor);
                    }
                };
            }
        };
        new ClassReader(code).accept(rewriter, 0);
        return writer.toByteArray();
    }
}
