/* Draws a triangle off screen with OpenGL ES 2.0, and saves it as a PPM picture.
 *
 *     cc triangle.c -o triangle $(pkg-config --cflags --libs glesvk)
 *     glesvk run -- ./triangle triangle.ppm
 */
#include <EGL/egl.h>
#include <GLES2/gl2.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIZE = 256 };

static const char *const vertex_source =
    "attribute vec2 position;\n"
    "attribute vec3 color;\n"
    "varying vec3 shade;\n"
    "void main() { shade = color; gl_Position = vec4(position, 0.0, 1.0); }\n";

static const char *const fragment_source =
    "precision mediump float;\n"
    "varying vec3 shade;\n"
    "void main() { gl_FragColor = vec4(shade, 1.0); }\n";

static void require(int succeeded, const char *step) {
    if (!succeeded) {
        fprintf(stderr, "%s failed\n", step);
        exit(EXIT_FAILURE);
    }
}

static EGLDisplay start_egl(void) {
    static const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_BUFFER_SIZE, 24, EGL_NONE,
    };
    static const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    static const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    EGLConfig config;
    EGLint count;

    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    require(eglInitialize(display, NULL, NULL), "eglInitialize");
    require(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1, "eglChooseConfig");
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, version);
    require(surface && context && eglMakeCurrent(display, surface, surface, context), "making a context current");
    return display;
}

static void attach_shader(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static void draw(void) {
    static const GLfloat positions[] = {-0.8f, -0.7f, 0.8f, -0.7f, 0.0f, 0.8f};
    static const GLfloat colors[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_source);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_source);
    glBindAttribLocation(program, 0, "position");
    glBindAttribLocation(program, 1, "color");
    glLinkProgram(program);
    glUseProgram(program);

    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, positions);
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, 0, colors);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);

    glClearColor(0.1f, 0.1f, 0.1f, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void save(const char *path) {
    static GLubyte pixels[SIZE][SIZE][4];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    require(glGetError() == GL_NO_ERROR, "drawing");

    FILE *file = fopen(path, "wb");
    require(file != NULL, "creating the file");
    fprintf(file, "P6 %d %d 255\n", SIZE, SIZE);
    for (int y = SIZE - 1; y >= 0; y--) /* GL's first row is the bottom one. */
        for (int x = 0; x < SIZE; x++)
            fwrite(pixels[y][x], 1, 3, file);
    require(fclose(file) == 0, "writing the file");
}

int main(int argc, char **argv) {
    const char *path = argc > 1 ? argv[1] : "triangle.ppm";
    EGLDisplay display = start_egl();
    printf("Drawing with %s\n", (const char *)glGetString(GL_RENDERER));
    draw();
    save(path);
    printf("Wrote %s\n", path);
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglTerminate(display);
    return EXIT_SUCCESS;
}
