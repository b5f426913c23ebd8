precision mediump float;
uniform sampler2D luma, chroma;
uniform mat3 to_rgb;
uniform vec2 resolution;
uniform bool scanlines;
varying vec2 uv;
void main() {
    vec3 rgb = to_rgb * vec3(texture2D(luma, uv).r - 0.0625, texture2D(chroma, uv).ra - 0.5);
    vec2 centred = gl_FragCoord.xy / resolution - 0.5;
    rgb *= 1.0 - dot(centred, centred);
    if (scanlines) rgb *= 0.75 + 0.25 * mod(floor(gl_FragCoord.y), 2.0);
    gl_FragColor = vec4(rgb, 1.0);
}
