<?xml version="1.0" encoding="UTF-8"?>
<!-- What the registry in the khronos_api crate lacks, in the registry's own schema. Entries add to those there. -->
<registry>
    <enums>
        <enum value="0x864F" name="GL_DEPTH_CLAMP_EXT"/>
        <enum value="0x31DC" name="EGL_PLATFORM_XCB_EXT"/>
        <enum value="0x31DE" name="EGL_PLATFORM_XCB_SCREEN_EXT"/>
        <enum value="0x3377" name="EGL_DRM_RENDER_NODE_FILE_EXT"/>
        <enum value="0x3490" name="EGL_GL_COLORSPACE_DISPLAY_P3_PASSTHROUGH_EXT"/>
        <enum value="0x3540" name="EGL_GL_COLORSPACE_BT2020_HLG_EXT"/>
        <enum value="0x335F" name="EGL_RENDERER_EXT"/>
    </enums>
    <commands>
        <command>
            <proto>void <name>glGetInteger64vEXT</name></proto>
            <param><ptype>GLenum</ptype> <name>pname</name></param>
            <param><ptype>GLint64</ptype> *<name>data</name></param>
        </command>
    </commands>
    <extensions>
        <extension name="GL_EXT_depth_clamp">
            <require><enum name="GL_DEPTH_CLAMP_EXT"/></require>
        </extension>
        <extension name="GL_EXT_disjoint_timer_query">
            <require><command name="glGetInteger64vEXT"/></require>
        </extension>
        <extension name="GL_EXT_frag_depth"/>
        <extension name="GL_EXT_multisampled_render_to_texture2"/>
        <extension name="GL_NV_read_stencil">
            <require><enum name="GL_STENCIL_INDEX"/></require>
        </extension>
        <extension name="GL_OES_EGL_sync"/>
        <extension name="GL_OES_depth_texture_cube_map"/>
        <extension name="EGL_EXT_device_query_name">
            <require><enum name="EGL_RENDERER_EXT"/></require>
        </extension>
        <extension name="EGL_EXT_device_drm_render_node">
            <require><enum name="EGL_DRM_RENDER_NODE_FILE_EXT"/></require>
        </extension>
        <extension name="EGL_EXT_gl_colorspace_bt2020_hlg">
            <require><enum name="EGL_GL_COLORSPACE_BT2020_HLG_EXT"/></require>
        </extension>
        <extension name="EGL_EXT_gl_colorspace_display_p3_passthrough">
            <require><enum name="EGL_GL_COLORSPACE_DISPLAY_P3_PASSTHROUGH_EXT"/></require>
        </extension>
        <extension name="EGL_EXT_platform_xcb">
            <require>
                <enum name="EGL_PLATFORM_XCB_EXT"/>
                <enum name="EGL_PLATFORM_XCB_SCREEN_EXT"/>
            </require>
        </extension>
    </extensions>
</registry>
