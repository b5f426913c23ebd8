#version 300 es
precision highp float;

uniform mat4 light;
uniform highp sampler2DShadow shadow_map;

in vec3 world_position;
in vec3 world_normal;
in vec3 albedo;
out vec4 color;

void main() {
    vec3 in_map = (light * vec4(world_position, 1.0)).xyz * 0.5 + 0.5;
    vec2 texel = 1.0 / vec2(textureSize(shadow_map, 0));
    float lit = 0.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            lit += texture(shadow_map, vec3(in_map.xy + vec2(x, y) * texel, in_map.z)) / 25.0;
        }
    }
    float facing = max(dot(normalize(world_normal), normalize(vec3(3.5, 5.5, 2.5))), 0.0);
    color = vec4(albedo * (0.3 + 0.8 * facing * lit), 1.0);
}
