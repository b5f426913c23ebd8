#version 300 es

struct Instance {
    mat4 model;
    vec4 color;
};

layout(std140) uniform Instances {
    Instance instances[160];
};
uniform mat4 camera;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out vec3 world_normal;
out vec3 albedo;

void main() {
    Instance instance = instances[gl_InstanceID];
    world_normal = mat3(instance.model) * normal;
    albedo = instance.color.rgb;
    gl_Position = camera * instance.model * vec4(position, 1.0);
}
