#version 320 es

layout(triangles) in;
layout(triangle_strip, max_vertices = 6) out;

uniform mat4 camera;

in Skin {
    vec3 position;
    vec3 normal;
} skin[];

out vec3 shade;

void emit(vec3 position, float along_hair) {
    vec3 tint = 0.6 + 0.4 * cos(atan(position.z, position.x) + vec3(0.0, 2.1, 4.2));
    shade = tint * (0.12 + along_hair) * (0.75 + 0.25 * skin[0].normal.y);
    gl_Position = camera * vec4(position, 1.0);
    EmitVertex();
}

void main() {
    for (int corner = 0; corner < 3; corner++) {
        emit(skin[corner].position, 0.0);
    }
    EndPrimitive();

    vec3 root = (skin[0].position + skin[1].position + skin[2].position) / 3.0;
    vec3 normal = normalize(skin[0].normal + skin[1].normal + skin[2].normal);
    vec3 sway = 0.07 * sin(root.yzx * 9.0) - vec3(0.0, 0.08, 0.0);
    emit(root - vec3(0.02, 0.0, 0.0), 0.1);
    emit(root + vec3(0.02, 0.0, 0.0), 0.1);
    emit(root + 0.33 * normal + sway, 1.2);
}
