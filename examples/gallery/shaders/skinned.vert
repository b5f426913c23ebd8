#version 300 es

const int BONES = 16;

uniform mat4 camera;
uniform mat4 bones[BONES];
uniform vec3 tint;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

out vec3 world_normal;
out vec3 albedo;

void main() {
    float along = uv.y * float(BONES - 1);
    int bone = min(int(along), BONES - 2);
    float weight = along - float(bone);
    mat4 skin = bones[bone] * (1.0 - weight) + bones[bone + 1] * weight;
    world_normal = mat3(skin) * normal;
    albedo = mix(tint, vec3(1.0), 0.25 + 0.25 * sin(uv.y * 75.0));
    gl_Position = camera * skin * vec4(position, 1.0);
}
