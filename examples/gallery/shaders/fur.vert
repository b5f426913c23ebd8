#version 320 es

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out Skin {
    vec3 position;
    vec3 normal;
} skin;

void main() {
    skin.position = position;
    skin.normal = normal;
}
