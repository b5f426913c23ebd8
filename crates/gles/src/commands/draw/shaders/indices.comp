// Makes an indexed command, and 32-bit indices for it, from an indirect draw's own.
// Each invocation takes one stretch of the draw. They first agree on where runs start and where each one writes.
const uint INVOCATIONS = 128u;
layout(local_size_x = 128) in;

// 0: the command's first word; the bytes of an index, or 0 if there are none; how many there are; a shape's corners.
// 1: the job; whether restart is on; whether each shape is to start with its last vertex.
uniform uvec4 parameters[2];

const uint CUT_SHORT = 0u, WIDEN = 1u, LIST = 2u, LINE_STRIP = 3u, LINE_LOOP = 4u, TRIANGLE_STRIP = 5u, TRIANGLE_FAN = 6u;
const uint COMMAND_WORDS = 8u;

shared uint run_starts[INVOCATIONS];
shared uint index_counts[INVOCATIONS];

uint job, index_bytes, first, count, next_output;
bool is_writing;

uint vertex_at(uint position) {
    return index_bytes == 0u ? position : load((first + position) * index_bytes, index_bytes);
}

bool is_restart(uint position) {
    return parameters[1].y != 0u && vertex_at(position) == 0xFFFFFFFFu >> (32u - 8u * index_bytes);
}

void emit(uint position) {
    if (is_writing) {
        result[COMMAND_WORDS + next_output] = is_restart(position) ? 0xFFFFFFFFu : vertex_at(position);
    }
    next_output++;
}

// A shape whose corners are `oldest`, then those from `rest` up to but without `rest_end`, then `last`.
void emit_shape(uint oldest, uint rest, uint rest_end, uint last) {
    bool starts_with_last = parameters[1].z != 0u;
    if (starts_with_last) emit(last);
    emit(oldest);
    for (uint position = rest; position < rest_end; position++) emit(position);
    if (!starts_with_last) emit(last);
}

// What ends at `position`, in a run from `start`.
void emit_shapes(uint position, uint start) {
    uint place = position - start, corners = parameters[0].w;
    if (corners == 1u) {
        emit(position);
    } else if (place + 1u < corners) {
        return;
    } else if (job == LIST) {
        if ((place + 1u) % corners == 0u) emit_shape(position + 1u - corners, position + 2u - corners, position, position);
    } else if (job == TRIANGLE_STRIP) {
        uint middle = position - 1u - place % 2u;
        emit_shape(position - 2u + place % 2u, middle, middle + 1u, position);
    } else if (job == TRIANGLE_FAN) {
        emit_shape(start, position - 1u, position, position);
    } else {
        emit_shape(position - 1u, 0u, 0u, position);
        if (job == LINE_LOOP && (position + 1u == count || is_restart(position + 1u))) emit_shape(position, 0u, 0u, start);
    }
}

void walk(uint from, uint to, uint start) {
    for (uint position = from; position < to; position++) {
        if (job != WIDEN && is_restart(position)) {
            start = position + 1u;
        } else {
            emit_shapes(position, start);
        }
    }
}

void main() {
    uint word = parameters[0].x, available = parameters[0].z, me = gl_LocalInvocationIndex;
    job = parameters[1].x;
    index_bytes = parameters[0].y;
    first = index_bytes == 0u ? 0u : min(command[word + 2u], available);
    count = min(command[word], available - first);

    uint walked = job == CUT_SHORT ? 0u : count, stretch = (walked + INVOCATIONS - 1u) / INVOCATIONS;
    uint from = min(me * stretch, walked), to = min(from + stretch, walked);
    run_starts[me] = 0u;
    for (uint position = from; position < to; position++) {
        if (is_restart(position)) run_starts[me] = position + 1u;
    }
    barrier();

    uint start = 0u;
    for (uint other = 0u; other < me; other++) start = max(start, run_starts[other]);
    is_writing = false;
    next_output = 0u;
    walk(from, to, start);
    index_counts[me] = next_output;
    barrier();

    is_writing = true;
    next_output = 0u;
    for (uint other = 0u; other < me; other++) next_output += index_counts[other];
    walk(from, to, start);

    if (me == INVOCATIONS - 1u) {
        uint last_word = word + (index_bytes == 0u ? 3u : 4u);
        result[0] = job == CUT_SHORT ? count : next_output;
        result[1] = command[word + 1u];
        result[2] = job == CUT_SHORT ? first : COMMAND_WORDS;
        // The base vertex or, of a draw without indices, its first.
        result[3] = command[last_word - 1u];
        result[4] = command[last_word];
    }
}
