#version 300 es
precision mediump float;
uniform mediump sampler2DShadow depths;
uniform vec3 sun, albedo;
in highp vec4 in_shadow;
in vec3 facing;
out vec4 color;
void main() {
    highp vec3 at = in_shadow.xyz / in_shadow.w;
    highp vec2 texel = 1.0 / vec2(textureSize(depths, 0));
    float light = 0.0;
    for (int y = -1; y <= 1; y++)
        for (int x = -1; x <= 1; x++) light += texture(depths, at + vec3(vec2(x, y) * texel, -0.002));
    light = at.z > 1.0 ? 1.0 : light / 9.0;
    color = vec4(albedo * (0.2 + light * max(dot(normalize(facing), sun), 0.0)), 1.0);
}
