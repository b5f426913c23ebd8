#version 300 es
uniform Forces {
    vec2 forces[4];
};
in vec2 position;
out vec2 next;

void main() {
    next = position + forces[gl_InstanceID];
    gl_Position = vec4(next, 0.0, 1.0);
    gl_PointSize = 8.0;
}
