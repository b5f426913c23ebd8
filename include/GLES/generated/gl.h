/* Generated from the Khronos registry by `cargo xtask generate`. Do not edit. */

#ifndef GL_VERSION_ES_CM_1_0
#define GL_VERSION_ES_CM_1_0 1
#define GL_VERSION_ES_CL_1_0 1
#define GL_VERSION_ES_CM_1_1 1
#define GL_VERSION_ES_CL_1_1 1
#define GL_DEPTH_BUFFER_BIT 0x00000100
#define GL_STENCIL_BUFFER_BIT 0x00000400
#define GL_COLOR_BUFFER_BIT 0x00004000
#define GL_FALSE 0
#define GL_TRUE 1
#define GL_POINTS 0x0000
#define GL_LINES 0x0001
#define GL_LINE_LOOP 0x0002
#define GL_LINE_STRIP 0x0003
#define GL_TRIANGLES 0x0004
#define GL_TRIANGLE_STRIP 0x0005
#define GL_TRIANGLE_FAN 0x0006
#define GL_NEVER 0x0200
#define GL_LESS 0x0201
#define GL_EQUAL 0x0202
#define GL_LEQUAL 0x0203
#define GL_GREATER 0x0204
#define GL_NOTEQUAL 0x0205
#define GL_GEQUAL 0x0206
#define GL_ALWAYS 0x0207
#define GL_ZERO 0
#define GL_ONE 1
#define GL_SRC_COLOR 0x0300
#define GL_ONE_MINUS_SRC_COLOR 0x0301
#define GL_SRC_ALPHA 0x0302
#define GL_ONE_MINUS_SRC_ALPHA 0x0303
#define GL_DST_ALPHA 0x0304
#define GL_ONE_MINUS_DST_ALPHA 0x0305
#define GL_DST_COLOR 0x0306
#define GL_ONE_MINUS_DST_COLOR 0x0307
#define GL_SRC_ALPHA_SATURATE 0x0308
#define GL_CLIP_PLANE0 0x3000
#define GL_CLIP_PLANE1 0x3001
#define GL_CLIP_PLANE2 0x3002
#define GL_CLIP_PLANE3 0x3003
#define GL_CLIP_PLANE4 0x3004
#define GL_CLIP_PLANE5 0x3005
#define GL_FRONT 0x0404
#define GL_BACK 0x0405
#define GL_FRONT_AND_BACK 0x0408
#define GL_FOG 0x0B60
#define GL_LIGHTING 0x0B50
#define GL_TEXTURE_2D 0x0DE1
#define GL_CULL_FACE 0x0B44
#define GL_ALPHA_TEST 0x0BC0
#define GL_BLEND 0x0BE2
#define GL_COLOR_LOGIC_OP 0x0BF2
#define GL_DITHER 0x0BD0
#define GL_STENCIL_TEST 0x0B90
#define GL_DEPTH_TEST 0x0B71
#define GL_POINT_SMOOTH 0x0B10
#define GL_LINE_SMOOTH 0x0B20
#define GL_SCISSOR_TEST 0x0C11
#define GL_COLOR_MATERIAL 0x0B57
#define GL_NORMALIZE 0x0BA1
#define GL_RESCALE_NORMAL 0x803A
#define GL_VERTEX_ARRAY 0x8074
#define GL_NORMAL_ARRAY 0x8075
#define GL_COLOR_ARRAY 0x8076
#define GL_TEXTURE_COORD_ARRAY 0x8078
#define GL_MULTISAMPLE 0x809D
#define GL_SAMPLE_ALPHA_TO_COVERAGE 0x809E
#define GL_SAMPLE_ALPHA_TO_ONE 0x809F
#define GL_SAMPLE_COVERAGE 0x80A0
#define GL_NO_ERROR 0
#define GL_INVALID_ENUM 0x0500
#define GL_INVALID_VALUE 0x0501
#define GL_INVALID_OPERATION 0x0502
#define GL_STACK_OVERFLOW 0x0503
#define GL_STACK_UNDERFLOW 0x0504
#define GL_OUT_OF_MEMORY 0x0505
#define GL_EXP 0x0800
#define GL_EXP2 0x0801
#define GL_FOG_DENSITY 0x0B62
#define GL_FOG_START 0x0B63
#define GL_FOG_END 0x0B64
#define GL_FOG_MODE 0x0B65
#define GL_FOG_COLOR 0x0B66
#define GL_CW 0x0900
#define GL_CCW 0x0901
#define GL_CURRENT_COLOR 0x0B00
#define GL_CURRENT_NORMAL 0x0B02
#define GL_CURRENT_TEXTURE_COORDS 0x0B03
#define GL_POINT_SIZE 0x0B11
#define GL_POINT_SIZE_MIN 0x8126
#define GL_POINT_SIZE_MAX 0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE 0x8128
#define GL_POINT_DISTANCE_ATTENUATION 0x8129
#define GL_SMOOTH_POINT_SIZE_RANGE 0x0B12
#define GL_LINE_WIDTH 0x0B21
#define GL_SMOOTH_LINE_WIDTH_RANGE 0x0B22
#define GL_ALIASED_POINT_SIZE_RANGE 0x846D
#define GL_ALIASED_LINE_WIDTH_RANGE 0x846E
#define GL_CULL_FACE_MODE 0x0B45
#define GL_FRONT_FACE 0x0B46
#define GL_SHADE_MODEL 0x0B54
#define GL_DEPTH_RANGE 0x0B70
#define GL_DEPTH_WRITEMASK 0x0B72
#define GL_DEPTH_CLEAR_VALUE 0x0B73
#define GL_DEPTH_FUNC 0x0B74
#define GL_STENCIL_CLEAR_VALUE 0x0B91
#define GL_STENCIL_FUNC 0x0B92
#define GL_STENCIL_VALUE_MASK 0x0B93
#define GL_STENCIL_FAIL 0x0B94
#define GL_STENCIL_PASS_DEPTH_FAIL 0x0B95
#define GL_STENCIL_PASS_DEPTH_PASS 0x0B96
#define GL_STENCIL_REF 0x0B97
#define GL_STENCIL_WRITEMASK 0x0B98
#define GL_MATRIX_MODE 0x0BA0
#define GL_VIEWPORT 0x0BA2
#define GL_MODELVIEW_STACK_DEPTH 0x0BA3
#define GL_PROJECTION_STACK_DEPTH 0x0BA4
#define GL_TEXTURE_STACK_DEPTH 0x0BA5
#define GL_MODELVIEW_MATRIX 0x0BA6
#define GL_PROJECTION_MATRIX 0x0BA7
#define GL_TEXTURE_MATRIX 0x0BA8
#define GL_ALPHA_TEST_FUNC 0x0BC1
#define GL_ALPHA_TEST_REF 0x0BC2
#define GL_BLEND_DST 0x0BE0
#define GL_BLEND_SRC 0x0BE1
#define GL_LOGIC_OP_MODE 0x0BF0
#define GL_SCISSOR_BOX 0x0C10
#define GL_COLOR_CLEAR_VALUE 0x0C22
#define GL_COLOR_WRITEMASK 0x0C23
#define GL_MAX_LIGHTS 0x0D31
#define GL_MAX_CLIP_PLANES 0x0D32
#define GL_MAX_TEXTURE_SIZE 0x0D33
#define GL_MAX_MODELVIEW_STACK_DEPTH 0x0D36
#define GL_MAX_PROJECTION_STACK_DEPTH 0x0D38
#define GL_MAX_TEXTURE_STACK_DEPTH 0x0D39
#define GL_MAX_VIEWPORT_DIMS 0x0D3A
#define GL_MAX_TEXTURE_UNITS 0x84E2
#define GL_SUBPIXEL_BITS 0x0D50
#define GL_RED_BITS 0x0D52
#define GL_GREEN_BITS 0x0D53
#define GL_BLUE_BITS 0x0D54
#define GL_ALPHA_BITS 0x0D55
#define GL_DEPTH_BITS 0x0D56
#define GL_STENCIL_BITS 0x0D57
#define GL_POLYGON_OFFSET_UNITS 0x2A00
#define GL_POLYGON_OFFSET_FILL 0x8037
#define GL_POLYGON_OFFSET_FACTOR 0x8038
#define GL_TEXTURE_BINDING_2D 0x8069
#define GL_VERTEX_ARRAY_SIZE 0x807A
#define GL_VERTEX_ARRAY_TYPE 0x807B
#define GL_VERTEX_ARRAY_STRIDE 0x807C
#define GL_NORMAL_ARRAY_TYPE 0x807E
#define GL_NORMAL_ARRAY_STRIDE 0x807F
#define GL_COLOR_ARRAY_SIZE 0x8081
#define GL_COLOR_ARRAY_TYPE 0x8082
#define GL_COLOR_ARRAY_STRIDE 0x8083
#define GL_TEXTURE_COORD_ARRAY_SIZE 0x8088
#define GL_TEXTURE_COORD_ARRAY_TYPE 0x8089
#define GL_TEXTURE_COORD_ARRAY_STRIDE 0x808A
#define GL_VERTEX_ARRAY_POINTER 0x808E
#define GL_NORMAL_ARRAY_POINTER 0x808F
#define GL_COLOR_ARRAY_POINTER 0x8090
#define GL_TEXTURE_COORD_ARRAY_POINTER 0x8092
#define GL_SAMPLE_BUFFERS 0x80A8
#define GL_SAMPLES 0x80A9
#define GL_SAMPLE_COVERAGE_VALUE 0x80AA
#define GL_SAMPLE_COVERAGE_INVERT 0x80AB
#define GL_NUM_COMPRESSED_TEXTURE_FORMATS 0x86A2
#define GL_COMPRESSED_TEXTURE_FORMATS 0x86A3
#define GL_DONT_CARE 0x1100
#define GL_FASTEST 0x1101
#define GL_NICEST 0x1102
#define GL_PERSPECTIVE_CORRECTION_HINT 0x0C50
#define GL_POINT_SMOOTH_HINT 0x0C51
#define GL_LINE_SMOOTH_HINT 0x0C52
#define GL_FOG_HINT 0x0C54
#define GL_GENERATE_MIPMAP_HINT 0x8192
#define GL_LIGHT_MODEL_AMBIENT 0x0B53
#define GL_LIGHT_MODEL_TWO_SIDE 0x0B52
#define GL_AMBIENT 0x1200
#define GL_DIFFUSE 0x1201
#define GL_SPECULAR 0x1202
#define GL_POSITION 0x1203
#define GL_SPOT_DIRECTION 0x1204
#define GL_SPOT_EXPONENT 0x1205
#define GL_SPOT_CUTOFF 0x1206
#define GL_CONSTANT_ATTENUATION 0x1207
#define GL_LINEAR_ATTENUATION 0x1208
#define GL_QUADRATIC_ATTENUATION 0x1209
#define GL_BYTE 0x1400
#define GL_UNSIGNED_BYTE 0x1401
#define GL_SHORT 0x1402
#define GL_UNSIGNED_SHORT 0x1403
#define GL_FLOAT 0x1406
#define GL_FIXED 0x140C
#define GL_CLEAR 0x1500
#define GL_AND 0x1501
#define GL_AND_REVERSE 0x1502
#define GL_COPY 0x1503
#define GL_AND_INVERTED 0x1504
#define GL_NOOP 0x1505
#define GL_XOR 0x1506
#define GL_OR 0x1507
#define GL_NOR 0x1508
#define GL_EQUIV 0x1509
#define GL_INVERT 0x150A
#define GL_OR_REVERSE 0x150B
#define GL_COPY_INVERTED 0x150C
#define GL_OR_INVERTED 0x150D
#define GL_NAND 0x150E
#define GL_SET 0x150F
#define GL_EMISSION 0x1600
#define GL_SHININESS 0x1601
#define GL_AMBIENT_AND_DIFFUSE 0x1602
#define GL_MODELVIEW 0x1700
#define GL_PROJECTION 0x1701
#define GL_TEXTURE 0x1702
#define GL_ALPHA 0x1906
#define GL_RGB 0x1907
#define GL_RGBA 0x1908
#define GL_LUMINANCE 0x1909
#define GL_LUMINANCE_ALPHA 0x190A
#define GL_UNPACK_ALIGNMENT 0x0CF5
#define GL_PACK_ALIGNMENT 0x0D05
#define GL_UNSIGNED_SHORT_4_4_4_4 0x8033
#define GL_UNSIGNED_SHORT_5_5_5_1 0x8034
#define GL_UNSIGNED_SHORT_5_6_5 0x8363
#define GL_FLAT 0x1D00
#define GL_SMOOTH 0x1D01
#define GL_KEEP 0x1E00
#define GL_REPLACE 0x1E01
#define GL_INCR 0x1E02
#define GL_DECR 0x1E03
#define GL_VENDOR 0x1F00
#define GL_RENDERER 0x1F01
#define GL_VERSION 0x1F02
#define GL_EXTENSIONS 0x1F03
#define GL_MODULATE 0x2100
#define GL_DECAL 0x2101
#define GL_ADD 0x0104
#define GL_TEXTURE_ENV_MODE 0x2200
#define GL_TEXTURE_ENV_COLOR 0x2201
#define GL_TEXTURE_ENV 0x2300
#define GL_NEAREST 0x2600
#define GL_LINEAR 0x2601
#define GL_NEAREST_MIPMAP_NEAREST 0x2700
#define GL_LINEAR_MIPMAP_NEAREST 0x2701
#define GL_NEAREST_MIPMAP_LINEAR 0x2702
#define GL_LINEAR_MIPMAP_LINEAR 0x2703
#define GL_TEXTURE_MAG_FILTER 0x2800
#define GL_TEXTURE_MIN_FILTER 0x2801
#define GL_TEXTURE_WRAP_S 0x2802
#define GL_TEXTURE_WRAP_T 0x2803
#define GL_GENERATE_MIPMAP 0x8191
#define GL_TEXTURE0 0x84C0
#define GL_TEXTURE1 0x84C1
#define GL_TEXTURE2 0x84C2
#define GL_TEXTURE3 0x84C3
#define GL_TEXTURE4 0x84C4
#define GL_TEXTURE5 0x84C5
#define GL_TEXTURE6 0x84C6
#define GL_TEXTURE7 0x84C7
#define GL_TEXTURE8 0x84C8
#define GL_TEXTURE9 0x84C9
#define GL_TEXTURE10 0x84CA
#define GL_TEXTURE11 0x84CB
#define GL_TEXTURE12 0x84CC
#define GL_TEXTURE13 0x84CD
#define GL_TEXTURE14 0x84CE
#define GL_TEXTURE15 0x84CF
#define GL_TEXTURE16 0x84D0
#define GL_TEXTURE17 0x84D1
#define GL_TEXTURE18 0x84D2
#define GL_TEXTURE19 0x84D3
#define GL_TEXTURE20 0x84D4
#define GL_TEXTURE21 0x84D5
#define GL_TEXTURE22 0x84D6
#define GL_TEXTURE23 0x84D7
#define GL_TEXTURE24 0x84D8
#define GL_TEXTURE25 0x84D9
#define GL_TEXTURE26 0x84DA
#define GL_TEXTURE27 0x84DB
#define GL_TEXTURE28 0x84DC
#define GL_TEXTURE29 0x84DD
#define GL_TEXTURE30 0x84DE
#define GL_TEXTURE31 0x84DF
#define GL_ACTIVE_TEXTURE 0x84E0
#define GL_CLIENT_ACTIVE_TEXTURE 0x84E1
#define GL_REPEAT 0x2901
#define GL_CLAMP_TO_EDGE 0x812F
#define GL_LIGHT0 0x4000
#define GL_LIGHT1 0x4001
#define GL_LIGHT2 0x4002
#define GL_LIGHT3 0x4003
#define GL_LIGHT4 0x4004
#define GL_LIGHT5 0x4005
#define GL_LIGHT6 0x4006
#define GL_LIGHT7 0x4007
#define GL_ARRAY_BUFFER 0x8892
#define GL_ELEMENT_ARRAY_BUFFER 0x8893
#define GL_ARRAY_BUFFER_BINDING 0x8894
#define GL_ELEMENT_ARRAY_BUFFER_BINDING 0x8895
#define GL_VERTEX_ARRAY_BUFFER_BINDING 0x8896
#define GL_NORMAL_ARRAY_BUFFER_BINDING 0x8897
#define GL_COLOR_ARRAY_BUFFER_BINDING 0x8898
#define GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING 0x889A
#define GL_STATIC_DRAW 0x88E4
#define GL_DYNAMIC_DRAW 0x88E8
#define GL_BUFFER_SIZE 0x8764
#define GL_BUFFER_USAGE 0x8765
#define GL_SUBTRACT 0x84E7
#define GL_COMBINE 0x8570
#define GL_COMBINE_RGB 0x8571
#define GL_COMBINE_ALPHA 0x8572
#define GL_RGB_SCALE 0x8573
#define GL_ADD_SIGNED 0x8574
#define GL_INTERPOLATE 0x8575
#define GL_CONSTANT 0x8576
#define GL_PRIMARY_COLOR 0x8577
#define GL_PREVIOUS 0x8578
#define GL_OPERAND0_RGB 0x8590
#define GL_OPERAND1_RGB 0x8591
#define GL_OPERAND2_RGB 0x8592
#define GL_OPERAND0_ALPHA 0x8598
#define GL_OPERAND1_ALPHA 0x8599
#define GL_OPERAND2_ALPHA 0x859A
#define GL_ALPHA_SCALE 0x0D1C
#define GL_SRC0_RGB 0x8580
#define GL_SRC1_RGB 0x8581
#define GL_SRC2_RGB 0x8582
#define GL_SRC0_ALPHA 0x8588
#define GL_SRC1_ALPHA 0x8589
#define GL_SRC2_ALPHA 0x858A
#define GL_DOT3_RGB 0x86AE
#define GL_DOT3_RGBA 0x86AF
typedef void (*PFNGLALPHAFUNCPROC)(GLenum func, GLfloat ref);
typedef void (*PFNGLCLEARCOLORPROC)(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
typedef void (*PFNGLCLEARDEPTHFPROC)(GLfloat d);
typedef void (*PFNGLCLIPPLANEFPROC)(GLenum p, const GLfloat *eqn);
typedef void (*PFNGLCOLOR4FPROC)(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
typedef void (*PFNGLDEPTHRANGEFPROC)(GLfloat n, GLfloat f);
typedef void (*PFNGLFOGFPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLFOGFVPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLFRUSTUMFPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
typedef void (*PFNGLGETCLIPPLANEFPROC)(GLenum plane, GLfloat *equation);
typedef void (*PFNGLGETFLOATVPROC)(GLenum pname, GLfloat *data);
typedef void (*PFNGLGETLIGHTFVPROC)(GLenum light, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMATERIALFVPROC)(GLenum face, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXENVFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXPARAMETERFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLLIGHTMODELFPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLLIGHTMODELFVPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLLIGHTFPROC)(GLenum light, GLenum pname, GLfloat param);
typedef void (*PFNGLLIGHTFVPROC)(GLenum light, GLenum pname, const GLfloat *params);
typedef void (*PFNGLLINEWIDTHPROC)(GLfloat width);
typedef void (*PFNGLLOADMATRIXFPROC)(const GLfloat *m);
typedef void (*PFNGLMATERIALFPROC)(GLenum face, GLenum pname, GLfloat param);
typedef void (*PFNGLMATERIALFVPROC)(GLenum face, GLenum pname, const GLfloat *params);
typedef void (*PFNGLMULTMATRIXFPROC)(const GLfloat *m);
typedef void (*PFNGLMULTITEXCOORD4FPROC)(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q);
typedef void (*PFNGLNORMAL3FPROC)(GLfloat nx, GLfloat ny, GLfloat nz);
typedef void (*PFNGLORTHOFPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
typedef void (*PFNGLPOINTPARAMETERFPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLPOINTSIZEPROC)(GLfloat size);
typedef void (*PFNGLPOLYGONOFFSETPROC)(GLfloat factor, GLfloat units);
typedef void (*PFNGLROTATEFPROC)(GLfloat angle, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLSCALEFPROC)(GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXENVFPROC)(GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXENVFVPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLTEXPARAMETERFPROC)(GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXPARAMETERFVPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLTRANSLATEFPROC)(GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLACTIVETEXTUREPROC)(GLenum texture);
typedef void (*PFNGLALPHAFUNCXPROC)(GLenum func, GLfixed ref);
typedef void (*PFNGLBINDBUFFERPROC)(GLenum target, GLuint buffer);
typedef void (*PFNGLBINDTEXTUREPROC)(GLenum target, GLuint texture);
typedef void (*PFNGLBLENDFUNCPROC)(GLenum sfactor, GLenum dfactor);
typedef void (*PFNGLBUFFERDATAPROC)(GLenum target, GLsizeiptr size, const void *data, GLenum usage);
typedef void (*PFNGLBUFFERSUBDATAPROC)(GLenum target, GLintptr offset, GLsizeiptr size, const void *data);
typedef void (*PFNGLCLEARPROC)(GLbitfield mask);
typedef void (*PFNGLCLEARCOLORXPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCLEARDEPTHXPROC)(GLfixed depth);
typedef void (*PFNGLCLEARSTENCILPROC)(GLint s);
typedef void (*PFNGLCLIENTACTIVETEXTUREPROC)(GLenum texture);
typedef void (*PFNGLCLIPPLANEXPROC)(GLenum plane, const GLfixed *equation);
typedef void (*PFNGLCOLOR4UBPROC)(GLubyte red, GLubyte green, GLubyte blue, GLubyte alpha);
typedef void (*PFNGLCOLOR4XPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCOLORMASKPROC)(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);
typedef void (*PFNGLCOLORPOINTERPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLCOMPRESSEDTEXIMAGE2DPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE2DPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOPYTEXIMAGE2DPROC)(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
typedef void (*PFNGLCOPYTEXSUBIMAGE2DPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLCULLFACEPROC)(GLenum mode);
typedef void (*PFNGLDELETEBUFFERSPROC)(GLsizei n, const GLuint *buffers);
typedef void (*PFNGLDELETETEXTURESPROC)(GLsizei n, const GLuint *textures);
typedef void (*PFNGLDEPTHFUNCPROC)(GLenum func);
typedef void (*PFNGLDEPTHMASKPROC)(GLboolean flag);
typedef void (*PFNGLDEPTHRANGEXPROC)(GLfixed n, GLfixed f);
typedef void (*PFNGLDISABLEPROC)(GLenum cap);
typedef void (*PFNGLDISABLECLIENTSTATEPROC)(GLenum array);
typedef void (*PFNGLDRAWARRAYSPROC)(GLenum mode, GLint first, GLsizei count);
typedef void (*PFNGLDRAWELEMENTSPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices);
typedef void (*PFNGLENABLEPROC)(GLenum cap);
typedef void (*PFNGLENABLECLIENTSTATEPROC)(GLenum array);
typedef void (*PFNGLFINISHPROC)(void);
typedef void (*PFNGLFLUSHPROC)(void);
typedef void (*PFNGLFOGXPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLFOGXVPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLFRONTFACEPROC)(GLenum mode);
typedef void (*PFNGLFRUSTUMXPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLGETBOOLEANVPROC)(GLenum pname, GLboolean *data);
typedef void (*PFNGLGETBUFFERPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETCLIPPLANEXPROC)(GLenum plane, GLfixed *equation);
typedef void (*PFNGLGENBUFFERSPROC)(GLsizei n, GLuint *buffers);
typedef void (*PFNGLGENTEXTURESPROC)(GLsizei n, GLuint *textures);
typedef GLenum (*PFNGLGETERRORPROC)(void);
typedef void (*PFNGLGETFIXEDVPROC)(GLenum pname, GLfixed *params);
typedef void (*PFNGLGETINTEGERVPROC)(GLenum pname, GLint *data);
typedef void (*PFNGLGETLIGHTXVPROC)(GLenum light, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETMATERIALXVPROC)(GLenum face, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETPOINTERVPROC)(GLenum pname, void **params);
typedef const GLubyte * (*PFNGLGETSTRINGPROC)(GLenum name);
typedef void (*PFNGLGETTEXENVIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXENVXVPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXPARAMETERXVPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLHINTPROC)(GLenum target, GLenum mode);
typedef GLboolean (*PFNGLISBUFFERPROC)(GLuint buffer);
typedef GLboolean (*PFNGLISENABLEDPROC)(GLenum cap);
typedef GLboolean (*PFNGLISTEXTUREPROC)(GLuint texture);
typedef void (*PFNGLLIGHTMODELXPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTMODELXVPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLLIGHTXPROC)(GLenum light, GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTXVPROC)(GLenum light, GLenum pname, const GLfixed *params);
typedef void (*PFNGLLINEWIDTHXPROC)(GLfixed width);
typedef void (*PFNGLLOADIDENTITYPROC)(void);
typedef void (*PFNGLLOADMATRIXXPROC)(const GLfixed *m);
typedef void (*PFNGLLOGICOPPROC)(GLenum opcode);
typedef void (*PFNGLMATERIALXPROC)(GLenum face, GLenum pname, GLfixed param);
typedef void (*PFNGLMATERIALXVPROC)(GLenum face, GLenum pname, const GLfixed *param);
typedef void (*PFNGLMATRIXMODEPROC)(GLenum mode);
typedef void (*PFNGLMULTMATRIXXPROC)(const GLfixed *m);
typedef void (*PFNGLMULTITEXCOORD4XPROC)(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
typedef void (*PFNGLNORMAL3XPROC)(GLfixed nx, GLfixed ny, GLfixed nz);
typedef void (*PFNGLNORMALPOINTERPROC)(GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLORTHOXPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLPIXELSTOREIPROC)(GLenum pname, GLint param);
typedef void (*PFNGLPOINTPARAMETERXPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLPOINTPARAMETERXVPROC)(GLenum pname, const GLfixed *params);
typedef void (*PFNGLPOINTSIZEXPROC)(GLfixed size);
typedef void (*PFNGLPOLYGONOFFSETXPROC)(GLfixed factor, GLfixed units);
typedef void (*PFNGLPOPMATRIXPROC)(void);
typedef void (*PFNGLPUSHMATRIXPROC)(void);
typedef void (*PFNGLREADPIXELSPROC)(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels);
typedef void (*PFNGLROTATEXPROC)(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLSAMPLECOVERAGEPROC)(GLfloat value, GLboolean invert);
typedef void (*PFNGLSAMPLECOVERAGEXPROC)(GLclampx value, GLboolean invert);
typedef void (*PFNGLSCALEXPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLSCISSORPROC)(GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLSHADEMODELPROC)(GLenum mode);
typedef void (*PFNGLSTENCILFUNCPROC)(GLenum func, GLint ref, GLuint mask);
typedef void (*PFNGLSTENCILMASKPROC)(GLuint mask);
typedef void (*PFNGLSTENCILOPPROC)(GLenum fail, GLenum zfail, GLenum zpass);
typedef void (*PFNGLTEXCOORDPOINTERPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLTEXENVIPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLTEXENVXPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXENVIVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXENVXVPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTEXIMAGE2DPROC)(GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXPARAMETERIPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLTEXPARAMETERXPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXPARAMETERIVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXPARAMETERXVPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTEXSUBIMAGE2DPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTRANSLATEXPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLVERTEXPOINTERPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLVIEWPORTPROC)(GLint x, GLint y, GLsizei width, GLsizei height);
#if GL_GLES_PROTOTYPES
KHRONOS_APICALL void glAlphaFunc(GLenum func, GLfloat ref);
KHRONOS_APICALL void glClearColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
KHRONOS_APICALL void glClearDepthf(GLfloat d);
KHRONOS_APICALL void glClipPlanef(GLenum p, const GLfloat *eqn);
KHRONOS_APICALL void glColor4f(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
KHRONOS_APICALL void glDepthRangef(GLfloat n, GLfloat f);
KHRONOS_APICALL void glFogf(GLenum pname, GLfloat param);
KHRONOS_APICALL void glFogfv(GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glFrustumf(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
KHRONOS_APICALL void glGetClipPlanef(GLenum plane, GLfloat *equation);
KHRONOS_APICALL void glGetFloatv(GLenum pname, GLfloat *data);
KHRONOS_APICALL void glGetLightfv(GLenum light, GLenum pname, GLfloat *params);
KHRONOS_APICALL void glGetMaterialfv(GLenum face, GLenum pname, GLfloat *params);
KHRONOS_APICALL void glGetTexEnvfv(GLenum target, GLenum pname, GLfloat *params);
KHRONOS_APICALL void glGetTexParameterfv(GLenum target, GLenum pname, GLfloat *params);
KHRONOS_APICALL void glLightModelf(GLenum pname, GLfloat param);
KHRONOS_APICALL void glLightModelfv(GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glLightf(GLenum light, GLenum pname, GLfloat param);
KHRONOS_APICALL void glLightfv(GLenum light, GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glLineWidth(GLfloat width);
KHRONOS_APICALL void glLoadMatrixf(const GLfloat *m);
KHRONOS_APICALL void glMaterialf(GLenum face, GLenum pname, GLfloat param);
KHRONOS_APICALL void glMaterialfv(GLenum face, GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glMultMatrixf(const GLfloat *m);
KHRONOS_APICALL void glMultiTexCoord4f(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q);
KHRONOS_APICALL void glNormal3f(GLfloat nx, GLfloat ny, GLfloat nz);
KHRONOS_APICALL void glOrthof(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
KHRONOS_APICALL void glPointParameterf(GLenum pname, GLfloat param);
KHRONOS_APICALL void glPointParameterfv(GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glPointSize(GLfloat size);
KHRONOS_APICALL void glPolygonOffset(GLfloat factor, GLfloat units);
KHRONOS_APICALL void glRotatef(GLfloat angle, GLfloat x, GLfloat y, GLfloat z);
KHRONOS_APICALL void glScalef(GLfloat x, GLfloat y, GLfloat z);
KHRONOS_APICALL void glTexEnvf(GLenum target, GLenum pname, GLfloat param);
KHRONOS_APICALL void glTexEnvfv(GLenum target, GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glTexParameterf(GLenum target, GLenum pname, GLfloat param);
KHRONOS_APICALL void glTexParameterfv(GLenum target, GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glTranslatef(GLfloat x, GLfloat y, GLfloat z);
KHRONOS_APICALL void glActiveTexture(GLenum texture);
KHRONOS_APICALL void glAlphaFuncx(GLenum func, GLfixed ref);
KHRONOS_APICALL void glBindBuffer(GLenum target, GLuint buffer);
KHRONOS_APICALL void glBindTexture(GLenum target, GLuint texture);
KHRONOS_APICALL void glBlendFunc(GLenum sfactor, GLenum dfactor);
KHRONOS_APICALL void glBufferData(GLenum target, GLsizeiptr size, const void *data, GLenum usage);
KHRONOS_APICALL void glBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, const void *data);
KHRONOS_APICALL void glClear(GLbitfield mask);
KHRONOS_APICALL void glClearColorx(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
KHRONOS_APICALL void glClearDepthx(GLfixed depth);
KHRONOS_APICALL void glClearStencil(GLint s);
KHRONOS_APICALL void glClientActiveTexture(GLenum texture);
KHRONOS_APICALL void glClipPlanex(GLenum plane, const GLfixed *equation);
KHRONOS_APICALL void glColor4ub(GLubyte red, GLubyte green, GLubyte blue, GLubyte alpha);
KHRONOS_APICALL void glColor4x(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
KHRONOS_APICALL void glColorMask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);
KHRONOS_APICALL void glColorPointer(GLint size, GLenum type, GLsizei stride, const void *pointer);
KHRONOS_APICALL void glCompressedTexImage2D(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data);
KHRONOS_APICALL void glCompressedTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
KHRONOS_APICALL void glCopyTexImage2D(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
KHRONOS_APICALL void glCopyTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
KHRONOS_APICALL void glCullFace(GLenum mode);
KHRONOS_APICALL void glDeleteBuffers(GLsizei n, const GLuint *buffers);
KHRONOS_APICALL void glDeleteTextures(GLsizei n, const GLuint *textures);
KHRONOS_APICALL void glDepthFunc(GLenum func);
KHRONOS_APICALL void glDepthMask(GLboolean flag);
KHRONOS_APICALL void glDepthRangex(GLfixed n, GLfixed f);
KHRONOS_APICALL void glDisable(GLenum cap);
KHRONOS_APICALL void glDisableClientState(GLenum array);
KHRONOS_APICALL void glDrawArrays(GLenum mode, GLint first, GLsizei count);
KHRONOS_APICALL void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void *indices);
KHRONOS_APICALL void glEnable(GLenum cap);
KHRONOS_APICALL void glEnableClientState(GLenum array);
KHRONOS_APICALL void glFinish(void);
KHRONOS_APICALL void glFlush(void);
KHRONOS_APICALL void glFogx(GLenum pname, GLfixed param);
KHRONOS_APICALL void glFogxv(GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glFrontFace(GLenum mode);
KHRONOS_APICALL void glFrustumx(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
KHRONOS_APICALL void glGetBooleanv(GLenum pname, GLboolean *data);
KHRONOS_APICALL void glGetBufferParameteriv(GLenum target, GLenum pname, GLint *params);
KHRONOS_APICALL void glGetClipPlanex(GLenum plane, GLfixed *equation);
KHRONOS_APICALL void glGenBuffers(GLsizei n, GLuint *buffers);
KHRONOS_APICALL void glGenTextures(GLsizei n, GLuint *textures);
KHRONOS_APICALL GLenum glGetError(void);
KHRONOS_APICALL void glGetFixedv(GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetIntegerv(GLenum pname, GLint *data);
KHRONOS_APICALL void glGetLightxv(GLenum light, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetMaterialxv(GLenum face, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetPointerv(GLenum pname, void **params);
KHRONOS_APICALL const GLubyte * glGetString(GLenum name);
KHRONOS_APICALL void glGetTexEnviv(GLenum target, GLenum pname, GLint *params);
KHRONOS_APICALL void glGetTexEnvxv(GLenum target, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetTexParameteriv(GLenum target, GLenum pname, GLint *params);
KHRONOS_APICALL void glGetTexParameterxv(GLenum target, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glHint(GLenum target, GLenum mode);
KHRONOS_APICALL GLboolean glIsBuffer(GLuint buffer);
KHRONOS_APICALL GLboolean glIsEnabled(GLenum cap);
KHRONOS_APICALL GLboolean glIsTexture(GLuint texture);
KHRONOS_APICALL void glLightModelx(GLenum pname, GLfixed param);
KHRONOS_APICALL void glLightModelxv(GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glLightx(GLenum light, GLenum pname, GLfixed param);
KHRONOS_APICALL void glLightxv(GLenum light, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glLineWidthx(GLfixed width);
KHRONOS_APICALL void glLoadIdentity(void);
KHRONOS_APICALL void glLoadMatrixx(const GLfixed *m);
KHRONOS_APICALL void glLogicOp(GLenum opcode);
KHRONOS_APICALL void glMaterialx(GLenum face, GLenum pname, GLfixed param);
KHRONOS_APICALL void glMaterialxv(GLenum face, GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glMatrixMode(GLenum mode);
KHRONOS_APICALL void glMultMatrixx(const GLfixed *m);
KHRONOS_APICALL void glMultiTexCoord4x(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
KHRONOS_APICALL void glNormal3x(GLfixed nx, GLfixed ny, GLfixed nz);
KHRONOS_APICALL void glNormalPointer(GLenum type, GLsizei stride, const void *pointer);
KHRONOS_APICALL void glOrthox(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
KHRONOS_APICALL void glPixelStorei(GLenum pname, GLint param);
KHRONOS_APICALL void glPointParameterx(GLenum pname, GLfixed param);
KHRONOS_APICALL void glPointParameterxv(GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glPointSizex(GLfixed size);
KHRONOS_APICALL void glPolygonOffsetx(GLfixed factor, GLfixed units);
KHRONOS_APICALL void glPopMatrix(void);
KHRONOS_APICALL void glPushMatrix(void);
KHRONOS_APICALL void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels);
KHRONOS_APICALL void glRotatex(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glSampleCoverage(GLfloat value, GLboolean invert);
KHRONOS_APICALL void glSampleCoveragex(GLclampx value, GLboolean invert);
KHRONOS_APICALL void glScalex(GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glScissor(GLint x, GLint y, GLsizei width, GLsizei height);
KHRONOS_APICALL void glShadeModel(GLenum mode);
KHRONOS_APICALL void glStencilFunc(GLenum func, GLint ref, GLuint mask);
KHRONOS_APICALL void glStencilMask(GLuint mask);
KHRONOS_APICALL void glStencilOp(GLenum fail, GLenum zfail, GLenum zpass);
KHRONOS_APICALL void glTexCoordPointer(GLint size, GLenum type, GLsizei stride, const void *pointer);
KHRONOS_APICALL void glTexEnvi(GLenum target, GLenum pname, GLint param);
KHRONOS_APICALL void glTexEnvx(GLenum target, GLenum pname, GLfixed param);
KHRONOS_APICALL void glTexEnviv(GLenum target, GLenum pname, const GLint *params);
KHRONOS_APICALL void glTexEnvxv(GLenum target, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glTexImage2D(GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
KHRONOS_APICALL void glTexParameteri(GLenum target, GLenum pname, GLint param);
KHRONOS_APICALL void glTexParameterx(GLenum target, GLenum pname, GLfixed param);
KHRONOS_APICALL void glTexParameteriv(GLenum target, GLenum pname, const GLint *params);
KHRONOS_APICALL void glTexParameterxv(GLenum target, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
KHRONOS_APICALL void glTranslatex(GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glVertexPointer(GLint size, GLenum type, GLsizei stride, const void *pointer);
KHRONOS_APICALL void glViewport(GLint x, GLint y, GLsizei width, GLsizei height);
#endif
#endif /* GL_VERSION_ES_CM_1_0 */

#ifndef GL_OES_compressed_paletted_texture
#define GL_OES_compressed_paletted_texture 1
#define GL_PALETTE4_RGB8_OES 0x8B90
#define GL_PALETTE4_RGBA8_OES 0x8B91
#define GL_PALETTE4_R5_G6_B5_OES 0x8B92
#define GL_PALETTE4_RGBA4_OES 0x8B93
#define GL_PALETTE4_RGB5_A1_OES 0x8B94
#define GL_PALETTE8_RGB8_OES 0x8B95
#define GL_PALETTE8_RGBA8_OES 0x8B96
#define GL_PALETTE8_R5_G6_B5_OES 0x8B97
#define GL_PALETTE8_RGBA4_OES 0x8B98
#define GL_PALETTE8_RGB5_A1_OES 0x8B99
#endif /* GL_OES_compressed_paletted_texture */

#ifndef GL_OES_point_size_array
#define GL_OES_point_size_array 1
#define GL_POINT_SIZE_ARRAY_OES 0x8B9C
#define GL_POINT_SIZE_ARRAY_TYPE_OES 0x898A
#define GL_POINT_SIZE_ARRAY_STRIDE_OES 0x898B
#define GL_POINT_SIZE_ARRAY_POINTER_OES 0x898C
#define GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES 0x8B9F
typedef void (*PFNGLPOINTSIZEPOINTEROESPROC)(GLenum type, GLsizei stride, const void *pointer);
#if GL_GLES_PROTOTYPES
KHRONOS_APICALL void glPointSizePointerOES(GLenum type, GLsizei stride, const void *pointer);
#endif
#endif /* GL_OES_point_size_array */

#ifndef GL_OES_point_sprite
#define GL_OES_point_sprite 1
#define GL_POINT_SPRITE_OES 0x8861
#define GL_COORD_REPLACE_OES 0x8862
#endif /* GL_OES_point_sprite */

#ifndef GL_OES_read_format
#define GL_OES_read_format 1
#define GL_IMPLEMENTATION_COLOR_READ_TYPE_OES 0x8B9A
#define GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES 0x8B9B
#endif /* GL_OES_read_format */
