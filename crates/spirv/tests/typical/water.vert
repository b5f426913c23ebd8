uniform mat4 view_projection;
uniform vec4 waves[4];
uniform float time;
attribute vec2 position;
varying vec3 world;
void main() {
    float height = 0.0;
    for (int wave = 0; wave < 4; wave++) height += waves[wave].z * sin(dot(waves[wave].xy, position) + waves[wave].w * time);
    world = vec3(position.x, height, position.y);
    gl_Position = view_projection * vec4(world, 1.0);
}
