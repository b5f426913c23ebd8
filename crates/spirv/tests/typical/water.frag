precision mediump float;
uniform float phase;
uniform vec3 deep, shallow;
varying vec3 world;
float hash(vec2 cell) { return fract(sin(dot(cell, vec2(12.9, 78.2))) * 437.5); }
float noise(vec2 at) {
    vec2 cell = floor(at), f = fract(at);
    f = f * f * (3.0 - 2.0 * f);
    return mix(mix(hash(cell), hash(cell + vec2(1, 0)), f.x), mix(hash(cell + vec2(0, 1)), hash(cell + 1.0), f.x), f.y);
}
void main() {
    float foam = 0.5 * noise(world.xz + phase) + 0.25 * noise(2.0 * world.xz - phase);
    gl_FragColor = vec4(mix(deep, shallow, smoothstep(-1.0, 1.0, world.y)) + step(0.6, foam) * cos(foam), 1.0);
}
