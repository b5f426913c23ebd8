//! Vertex attribute bindings.

use glesvk_tests::*;

#[test]
fn two_attributes_follow_one_binding_to_another_buffer() {
    gl_test(|| {
        let vertex = "in vec4 position; layout(location = 1) in vec4 tint; out vec4 shade;
            void main() { gl_Position = position; shade = tint; }";
        let fragment = "in vec4 shade; out vec4 result; void main() { result = shade; }";
        use_stages(310, &[(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]);
        glBindVertexArray(generate(glGenVertexArrays));
        glVertexAttribFormat(0, 2, gl::FLOAT, 0, 4);
        glVertexAttribFormat(1, 4, gl::UNSIGNED_BYTE, 1, 0);
        for index in 0..2 {
            glVertexAttribBinding(index, 5);
            glEnableVertexAttribArray(index);
        }
        for color in [RED, GREEN] {
            let vertices = QUAD.map(|[x, y]| [u32::from_ne_bytes(color), x.to_bits(), y.to_bits()]);
            glBindVertexBuffer(5, buffer(gl::COPY_READ_BUFFER, &[[[0; 3]; 4], vertices]), 48, 12);
            glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            assert_all_pixels(color);
        }
        assert_eq!(parameter(glGetVertexAttribiv, 1, gl::VERTEX_ATTRIB_BINDING), 5);
        // The older call gives an attribute the binding of its own number again.
        attribute(1, &[to_floats(BLUE); 4]);
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        assert_all_pixels(BLUE);
    });
}
