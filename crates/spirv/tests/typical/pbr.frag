#version 300 es
precision highp float;
layout(std140) uniform Material { vec4 base_factor; vec3 sun; float metallic; vec3 radiance; float roughness; };
uniform sampler2D base_map, normal_map, surface_map;
uniform samplerCube environment;
in vec3 to_eye;
in mat3 basis;
in vec2 uv;
out vec4 color;
const float PI = 3.14159265;
float distribution(float nh, float a) { float d = nh * nh * (a * a - 1.0) + 1.0; return a * a / (PI * d * d); }
float masking(float c, float k) { return c / (c * (1.0 - k) + k); }
vec3 fresnel(float c, vec3 f0) { return f0 + (1.0 - f0) * pow(1.0 - c, 5.0); }
void main() {
    vec4 base = texture(base_map, uv) * base_factor;
    vec2 surface = texture(surface_map, uv).bg * vec2(metallic, roughness);
    vec3 n = normalize(basis * (texture(normal_map, uv).xyz * 2.0 - 1.0));
    vec3 v = normalize(to_eye), h = normalize(v + sun);
    float nl = max(dot(n, sun), 0.0), nv = max(dot(n, v), 0.001), a = surface.y * surface.y;
    vec3 f0 = mix(vec3(0.04), base.rgb, surface.x), f = fresnel(max(dot(h, v), 0.0), f0);
    float shape = distribution(max(dot(n, h), 0.0), a) * masking(nl, a * 0.5) * masking(nv, a * 0.5);
    vec3 lit = ((1.0 - f) * (1.0 - surface.x) * base.rgb / PI + f * shape / (4.0 * nl * nv + 0.001)) * radiance * nl;
    lit += textureLod(environment, reflect(-v, n), surface.y * 6.0).rgb * fresnel(nv, f0);
    color = vec4(pow(lit / (lit + 1.0), vec3(1.0 / 2.2)), base.a);
}
