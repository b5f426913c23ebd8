#version 300 es

uniform mat4 camera;

layout(location = 0) in vec3 position;
layout(location = 2) in float age;

out vec3 light;

void main() {
    light = mix(vec3(0.5, 0.25, 0.06), vec3(0.08, 0.2, 0.55), smoothstep(0.2, 1.9, age));
    gl_Position = camera * vec4(position, 1.0);
    gl_PointSize = 5.0;
}
