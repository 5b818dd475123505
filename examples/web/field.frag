#version 300 es
precision highp float;

uniform sampler2D atlas; // sampled linearly, with no mipmaps and not as sRGB
uniform float spread;    // from the atlas's JSON
uniform vec4 color;      // premultiplied
in vec2 place;           // in the atlas, from 0 to 1
out vec4 pixel;

float median(vec3 v)
{
    return max(min(v.r, v.g), min(max(v.r, v.g), v.b));
}

void main()
{
    float texels_inside = (median(texture(atlas, place).rgb) - 0.5) * 2.0 * spread;
    vec2 texel = place * vec2(textureSize(atlas, 0));
    float texels_per_pixel = length(vec4(dFdx(texel), dFdy(texel))) * sqrt(0.5);
    pixel = color * clamp(texels_inside / texels_per_pixel + 0.5, 0.0, 1.0);
}
