//! EGL displays, configs, surfaces and contexts.
