// A lit sphere. Each bit of FEATURES switches on one effect, as an engine's shader variants do.
precision highp float;
in vec2 place;
out vec4 color;

void main() {
    vec3 normal = vec3(place, sqrt(max(1.0 - dot(place, place), 0.0)));
    vec3 albedo = vec3(0.8, 0.5, 0.3);
#if FEATURES & 1
    normal = normalize(normal + 0.1 * sin(20.0 * normal.yzx));
#endif
#if FEATURES & 2
    albedo *= 0.5 + 0.5 * step(0.5, fract(4.0 * place.x + floor(4.0 * place.y) * 0.5));
#endif
    vec3 light = vec3(0.05);
    for (int index = 0; index < 3; index++) {
        vec3 direction = normalize(vec3(cos(2.0 * float(index)), sin(2.0 * float(index)), 1.0));
        light += 0.4 * albedo * max(dot(normal, direction), 0.0);
#if FEATURES & 4
        light += pow(max(dot(normal, normalize(direction + vec3(0.0, 0.0, 1.0))), 0.0), 40.0);
#endif
    }
#if FEATURES & 8
    light = mix(light, vec3(0.6, 0.7, 0.9), pow(1.0 - normal.z, 3.0));
#endif
    color = vec4(light, 0.7);
}
