#version 300 es

const float STEP = 0.04;
const float FLOOR = -1.6;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 velocity;
layout(location = 2) in float age;

out vec3 next_position;
out vec3 next_velocity;
out float next_age;

void main() {
    float elapsed = clamp(age + STEP, 0.0, STEP);
    next_age = age + STEP;
    next_velocity = velocity - vec3(0.0, 5.0, 0.0) * elapsed;
    next_position = position + next_velocity * elapsed;
    next_position.y = max(next_position.y, FLOOR);
}
