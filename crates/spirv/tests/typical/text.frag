#version 300 es
precision mediump float;
uniform sampler2D glyphs;
uniform vec4 ink, outline;
uniform float thickness;
in vec2 uv;
out vec4 color;
void main() {
    vec3 field = texture(glyphs, uv).rgb;
    float inside = max(min(field.r, field.g), min(max(field.r, field.g), field.b)) - 0.5;
    float edge = length(vec2(dFdx(inside), dFdy(inside)));
    color = mix(outline, ink, smoothstep(-edge, edge, inside));
    color.a *= smoothstep(-edge, edge, inside + thickness);
}
