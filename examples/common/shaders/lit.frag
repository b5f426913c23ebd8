#version 300 es
precision highp float;

uniform sampler2D tiles;
uniform vec3 eye;

in vec3 world_position;
in vec3 world_normal;
in vec2 tile_uv;

out vec4 color;

const vec3 TO_LIGHT = normalize(vec3(-0.5, 0.8, 0.7));
const vec3 AMBIENT = vec3(0.16, 0.18, 0.24);

void main() {
    vec3 normal = normalize(world_normal);
    vec3 halfway = normalize(TO_LIGHT + normalize(eye - world_position));
    float diffuse = max(dot(normal, TO_LIGHT), 0.0);
    float specular = pow(max(dot(normal, halfway), 0.0), 60.0);
    color = vec4(texture(tiles, tile_uv).rgb * (AMBIENT + 0.85 * diffuse) + 0.5 * specular, 1.0);
}
