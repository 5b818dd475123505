/* Burin's core: build an outline and render it. Needs libc and libm, and nothing else. */
#ifndef BURIN_BURIN_H
#define BURIN_BURIN_H

#include <burin/base.h>
#include <burin/brush.h>
#include <burin/composite.h>
#include <burin/flatten.h>
#include <burin/outline.h>
#include <burin/path.h>
#include <burin/render.h>

#endif
