#version 320 es
#extension GL_EXT_shader_framebuffer_fetch : require
precision highp float;
layout(early_fragment_tests) in;
layout(blend_support_overlay, blend_support_hsl_hue) out;
sample in vec2 tint[2];
flat in highp uint mode;
uniform highp samplerCubeArrayShadow shadows[2];
uniform highp isampler2DArray cells;
layout(location = 0) inout vec4 color;

void main() {
    vec2 at = interpolateAtOffset(tint[mode], gl_SamplePosition) + interpolateAtSample(tint[0], gl_SampleID);
    color *= textureGather(shadows[gl_Layer], at.xyxy, 0.5);
    color += vec4(textureGatherOffset(cells, at.xxy, ivec2(gl_PrimitiveID), 2));
    if (!gl_HelperInvocation) gl_SampleMask[0] = gl_SampleMaskIn[0] >> gl_NumSamples;
}
