#include "msdfgen_peer.h"

#include <msdfgen/msdfgen.h>

#include <vector>

#define QUOTED(text) #text
#define TEXT_OF(macro) QUOTED(macro)

struct peer_shape {
    msdfgen::Shape shape;
    msdfgen::Point2 at;
    std::vector<float> values;
    std::vector<msdfgen::byte> stencil;
};

namespace
{

msdfgen::Point2 point_of(burin_point p)
{
    return {p.x, p.y};
}

template <typename... Controls> void add_edge(void *user, burin_point to, Controls... controls)
{
    auto *peer = static_cast<peer_shape *>(user);
    peer->shape.contours.back().addEdge(
        msdfgen::EdgeHolder(peer->at, point_of(controls)..., point_of(to)));
    peer->at = point_of(to);
}

const burin_pen pen = {
    [](void *user, burin_point to) {
        static_cast<peer_shape *>(user)->shape.addContour();
        static_cast<peer_shape *>(user)->at = point_of(to);
    },
    [](void *user, burin_point to) { add_edge(user, to); },
    [](void *user, burin_point control, burin_point to) { add_edge(user, to, control); },
    [](void *user, burin_point first, burin_point second, burin_point to) {
        add_edge(user, to, first, second);
    },
    [](void *user, bool) { static_cast<peer_shape *>(user)->shape.contours.back().reverse(); },
};

} // namespace

peer_shape *peer_shape_create(const burin_outline *outline)
{
    auto *peer = new peer_shape;
    burin_outline_walk(outline, &pen, peer);
    peer->shape.normalize();
    return peer;
}

void peer_shape_destroy(peer_shape *shape)
{
    delete shape;
}

void peer_shape_draw(peer_shape *peer, bool for_ink_traps, double spread, const burin_bitmap *field)
{
    const double corner_angle = 3;
    (for_ink_traps ? msdfgen::edgeColoringInkTrap : msdfgen::edgeColoringSimple)(peer->shape,
                                                                                 corner_angle, 0);
    peer->stencil.resize(static_cast<size_t>(field->width) * field->height);
    peer->values.resize(3 * peer->stencil.size());
    msdfgen::MSDFGeneratorConfig config(false); // nothing overlaps, which is its quicker case
    config.errorCorrection.buffer = peer->stencil.data();
    msdfgen::generateMSDF(
        msdfgen::BitmapRef<float, 3>(peer->values.data(), field->width, field->height), peer->shape,
        msdfgen::Projection(), msdfgen::Range(2 * spread), config);
    for (size_t i = 0; i < peer->values.size(); i++)
        field->pixels[i] = msdfgen::pixelFloatToByte(peer->values[i]);
}

const char *peer_version(void)
{
    return TEXT_OF(MSDFGEN_VERSION);
}
