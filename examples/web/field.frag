#version 300 es
precision highp float;

uniform sampler2D page; // filtered linearly
uniform float spread;   // as it was baked, in the page's pixels
uniform vec4 ink;       // with premultiplied alpha
in vec2 place;          // in the page, from 0 to 1
out vec4 color;

void main() {
    vec3 channels = texture(page, place).rgb;
    float median = clamp(channels.b, min(channels.r, channels.g), max(channels.r, channels.g));
    float inside = (2.0 * median - 1.0) * spread;

    // How many of the page's pixels one pixel of the screen spans.
    vec2 texel = place * vec2(textureSize(page, 0));
    float span = 0.5 * (length(dFdx(texel)) + length(dFdy(texel)));
    color = ink * clamp(inside / span + 0.5, 0.0, 1.0);
}
