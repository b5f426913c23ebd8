#version 320 es
precision highp float;

in vec3 world_position;
out vec4 color;

void main() {
    vec3 normal = normalize(cross(dFdx(world_position), dFdy(world_position)));
    vec3 albedo = mix(vec3(0.3, 0.2, 0.45), vec3(0.95, 0.5, 0.25), smoothstep(-0.1, 0.3, world_position.y));
    albedo = mix(albedo, vec3(1.0, 0.95, 0.8), smoothstep(0.35, 0.75, world_position.y));
    color = vec4(albedo * (0.25 + 0.8 * max(dot(normal, normalize(vec3(-0.6, 0.7, 0.4))), 0.0)), 1.0);
}
