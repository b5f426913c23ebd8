#version 320 es
layout(triangles, invocations = 2) in;
layout(triangle_strip, max_vertices = 3) out;
layout(location = 1) in vec3 shade[];
sample out vec2 tint[2];
flat out uint mode;

void emit(int i) {
    tint[i] = shade[i].yx;
    mode = bitfieldReverse(uint(gl_PrimitiveIDIn));
    gl_Position = gl_in[i].gl_Position;
    gl_Layer = gl_InvocationID;
    EmitVertex();
}

void main() {
    for (int i = 0; i < shade.length(); i++) emit(i);
    EndPrimitive();
}
