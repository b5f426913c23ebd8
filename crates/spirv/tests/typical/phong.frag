precision mediump float;
uniform sampler2D albedo;
uniform vec3 light_direction, light_color, ambient, fog_color;
uniform float shininess, fog_density;
varying vec3 to_eye, facing;
varying vec2 uv;
void main() {
    vec4 base = texture2D(albedo, uv);
    if (base.a < 0.1) discard;
    vec3 normal = normalize(facing);
    float diffuse = max(dot(normal, light_direction), 0.0);
    float specular = pow(max(dot(reflect(-light_direction, normal), normalize(to_eye)), 0.0), shininess);
    vec3 lit = base.rgb * (ambient + diffuse * light_color) + specular * light_color;
    gl_FragColor = vec4(mix(fog_color, lit, clamp(exp(-fog_density * length(to_eye)), 0.0, 1.0)), base.a);
}
