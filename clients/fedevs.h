/*
 * Joins a C or C++ simulator to a Fedevs run. One file, C99 and POSIX only: copy it freely, and
 * include it in one source file.
 *
 *   fedevs_connect();
 *   while (fedevs_step()) {            // or fedevs_advance_to(t), fedevs_await_input(t)
 *     while (fedevs_poll()) {
 *       if (fedevs_port_is("heater")) heater = fedevs_number(fedevs_value());
 *     }
 *     fedevs_send_number("temperature", 19.5);
 *   }
 *
 * After fedevs_connect(), whatever the program prints goes to standard error. Values are handed
 * around as pointers into JSON text, valid until the next call that waits. The waiting calls return
 * 0 once the run is over. The protocol is described in docs/legacy.md.
 */
#ifndef FEDEVS_H
#define FEDEVS_H

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define FEDEVS_PROTOCOL 1
#define FEDEVS_MOST_RESULTS 256

typedef struct {
  char *text;
  size_t length, room;
} fedevs_buffer_;

static struct {
  int requests, answers, over, stepped, results;
  long long id;
  double time;
  fedevs_buffer_ start, request, outputs, answer, inputs, string;
  size_t polled;     /* how much of inputs has been taken */
  const char *input; /* the one taken last */
  const char *result_names[FEDEVS_MOST_RESULTS];
  const double *result_values[FEDEVS_MOST_RESULTS];
} fedevs_;

/* ---- Internals: buffers and JSON ---- */

static inline void fedevs_fail_(const char *cause, const char *detail) {
  fprintf(stderr, "fedevs.h: %s%s\n", cause, detail);
  exit(1);
}

static inline void fedevs_reserve_(fedevs_buffer_ *b, size_t more) {
  if (b->length + more < b->room) return;
  b->room = 2 * (b->length + more) + 1;
  b->text = (char *)realloc(b->text, b->room);
  if (!b->text) fedevs_fail_("out of memory", "");
}

static inline void fedevs_add_(fedevs_buffer_ *b, const char *text, size_t length) {
  fedevs_reserve_(b, length);
  if (length) memcpy(b->text + b->length, text, length);
  b->text[b->length += length] = 0;
}

static inline void fedevs_put_(fedevs_buffer_ *b, const char *text) {
  fedevs_add_(b, text, strlen(text));
}

static inline void fedevs_put_string_(fedevs_buffer_ *b, const char *text) {
  char escape[8];
  fedevs_put_(b, "\"");
  for (; *text; text++) {
    if (*text == '"' || *text == '\\' || (unsigned char)*text < ' ') {
      snprintf(escape, sizeof escape, "\\u%04x", (unsigned char)*text);
      fedevs_put_(b, escape);
    } else {
      fedevs_add_(b, text, 1);
    }
  }
  fedevs_put_(b, "\"");
}

/* JSON has a decimal point whatever locale the simulator has set. */
static inline void fedevs_put_number_(fedevs_buffer_ *b, double number) {
  char text[40], *point;
  if (!isfinite(number)) {
    fedevs_put_(b, isnan(number) ? "\"NaN\"" : number > 0 ? "\"Infinity\"" : "\"-Infinity\"");
    return;
  }
  snprintf(text, sizeof text, number == 0 && signbit(number) ? "%.1f" : "%.17g", number);
  if ((point = strchr(text, *localeconv()->decimal_point))) *point = '.';
  fedevs_put_(b, text);
}

/* The end of the value that begins here. Fedevs writes no white space between tokens. */
static inline const char *fedevs_skip_(const char *at) {
  for (int depth = 0; *at; at++) {
    if (*at == '"') {
      for (at++; *at != '"'; at++) at += *at == '\\';
    } else if (*at == '{' || *at == '[') {
      depth++;
    } else if (depth == 0 && (*at == ',' || *at == ':' || *at == '}' || *at == ']')) {
      break;
    } else if (*at == '}' || *at == ']') {
      depth--;
    }
  }
  return at;
}

/* ---- Reading values ---- */

/* A record's field; NULL if it has none of that name. */
static inline const char *fedevs_field(const char *record, const char *name) {
  size_t length = strlen(name);
  while (record && (*record == '{' || *record == ',') && record[1] == '"') {
    const char *value = fedevs_skip_(record + 1) + 1;
    if ((size_t)(value - record) == length + 4 && !memcmp(record + 2, name, length)) return value;
    record = fedevs_skip_(value);
  }
  return NULL;
}

/* A list's item, counted from 0; NULL past the end. */
static inline const char *fedevs_item(const char *list, size_t index) {
  while (list && (*list == '[' || *list == ',') && list[1] != ']') {
    if (index-- == 0) return list + 1;
    list = fedevs_skip_(list + 1);
  }
  return NULL;
}

/* A number; true is 1 and false is 0. */
static inline double fedevs_number(const char *value) {
  char text[40] = {0}, *point, *end;
  if (!value) fedevs_fail_("a number was read from a missing field, item or parameter", "");
  if (*value == 't' || *value == 'f') return *value == 't';
  value += *value == '"';
  size_t length = strcspn(value, ",}]\"");
  memcpy(text, value, length < sizeof text ? length : sizeof text - 1);
  if ((point = strchr(text, '.'))) *point = *localeconv()->decimal_point;
  double number = strtod(text, &end);
  if (end == text || *end) fedevs_fail_("not a number: ", text);
  return number;
}

/* A whole number, with all its 64 bits. */
static inline long long fedevs_integer(const char *value) {
  char *end = NULL;
  long long whole = value ? strtoll(value, &end, 10) : 0;
  return end && strchr(",}]", *end) ? whole : (long long)fedevs_number(value);
}

/* A string as UTF-8, valid until the next call of this function. */
static inline const char *fedevs_string(const char *value) {
  fedevs_buffer_ *b = &fedevs_.string;
  if (!value || *value != '"') fedevs_fail_("not a string: ", value ? value : "a missing value");
  b->length = 0;
  fedevs_put_(b, "");
  for (value++; *value != '"'; value++) {
    char c = *value;
    if (c == '\\' && value[1] == 'u') { /* Fedevs escapes only control characters so. */
      char hex[5] = {value[2], value[3], value[4], value[5], 0};
      c = (char)strtol(hex, NULL, 16);
      value += 5;
    } else if (c == '\\') {
      const char *letters = "bfnrt", *letter = strchr(letters, *++value);
      c = letter ? "\b\f\n\r\t"[letter - letters] : *value;
    }
    fedevs_add_(b, &c, 1);
  }
  return b->text;
}

/* ---- The run ---- */

static inline int fedevs_read_(fedevs_buffer_ *line) {
  line->length = 0;
  while (line->length == 0 || line->text[line->length - 1] != '\n') {
    fedevs_reserve_(line, 4096);
    ssize_t count = read(fedevs_.requests, line->text + line->length, 4096);
    if (count == 0 || (count < 0 && errno != EINTR)) return 0;
    if (count > 0) line->text[line->length += (size_t)count] = 0;
  }
  return 1;
}

/* Takes over standard input and output, and reads the start of the run. */
static inline void fedevs_connect(void) {
  fedevs_.requests = dup(0);
  fedevs_.answers = dup(1);
  dup2(2, 1);
  fflush(stdout); /* What was printed before now belongs on standard error too. */
  setvbuf(stdout, NULL, _IOLBF, 0);
  const char *protocol =
      fedevs_read_(&fedevs_.start) ? fedevs_field(fedevs_.start.text, "protocol") : NULL;
  if (!protocol || fedevs_number(protocol) != FEDEVS_PROTOCOL) {
    fedevs_fail_("expected Fedevs to start protocol 1 on standard input", "");
  }
  fedevs_.stepped = fedevs_field(fedevs_.start.text, "step") != NULL;
}

/* The simulated time; after fedevs_step(), the end of the step to compute. */
static inline double fedevs_time(void) { return fedevs_.time; }

static inline double fedevs_step_size(void) {
  return fedevs_number(fedevs_field(fedevs_.start.text, "step"));
}

/* Depends on the run's seed and the component's path alone. Seed all randomness from it. */
static inline long long fedevs_seed(void) {
  return fedevs_integer(fedevs_field(fedevs_.start.text, "seed"));
}

/* One of the file's parameters; NULL if it has none of that name. */
static inline const char *fedevs_parameter(const char *name) {
  return fedevs_field(fedevs_field(fedevs_.start.text, "parameters"), name);
}

/* Names the variable that holds one of the file's results. Both pointers must stay valid. */
static inline void fedevs_result(const char *name, const double *variable) {
  if (fedevs_.results == FEDEVS_MOST_RESULTS) fedevs_fail_("too many results: ", name);
  fedevs_.result_names[fedevs_.results] = name;
  fedevs_.result_values[fedevs_.results++] = variable;
}

static inline void fedevs_answer_(int report, double next) {
  fedevs_buffer_ *b = &fedevs_.answer;
  char head[64];
  snprintf(head, sizeof head, fedevs_.id ? "{\"id\":%lld" : "{\"id\":%lld,\"protocol\":1", fedevs_.id);
  b->length = 0;
  fedevs_put_(b, head);
  if (next != INFINITY && !report) {
    fedevs_put_(b, ",\"next\":");
    fedevs_put_number_(b, next);
  }
  fedevs_put_(b, report ? ",\"results\":{" : ",\"outputs\":[");
  for (int i = 0; report && i < fedevs_.results; i++) {
    fedevs_put_(b, i ? "," : "");
    fedevs_put_string_(b, fedevs_.result_names[i]);
    fedevs_put_(b, ":");
    fedevs_put_number_(b, *fedevs_.result_values[i]);
  }
  fedevs_add_(b, fedevs_.outputs.text, fedevs_.outputs.length);
  fedevs_.outputs.length = 0;
  fedevs_put_(b, report ? "}}\n" : "]}\n");
  for (size_t done = 0; done < b->length;) {
    ssize_t count = write(fedevs_.answers, b->text + done, b->length - done);
    if (count < 0 && errno != EINTR) fedevs_fail_("cannot answer: ", strerror(errno));
    if (count > 0) done += (size_t)count;
  }
}

/* Answers the open request and waits for the next that moves the time. */
static inline int fedevs_exchange_(double next) {
  for (int report = 0; !fedevs_.over; report = 1) {
    fedevs_answer_(report, next);
    if ((fedevs_.over = !fedevs_read_(&fedevs_.request))) break;
    const char *request = fedevs_.request.text, *inputs = fedevs_field(request, "inputs");
    fedevs_.id = fedevs_integer(fedevs_field(request, "id"));
    fedevs_.time = fedevs_number(fedevs_field(request, "time"));
    if (!inputs) continue;
    if (fedevs_.polled == fedevs_.inputs.length) fedevs_.polled = fedevs_.inputs.length = 0;
    if (inputs[1] != ']') {
      fedevs_add_(&fedevs_.inputs, inputs + 1, (size_t)(fedevs_skip_(inputs) - inputs) - 2);
      fedevs_put_(&fedevs_.inputs, ",");
    }
    return 1;
  }
  return 0;
}

/* Waits for the next step. Then poll, move on by fedevs_step_size(), and send. */
static inline int fedevs_step(void) {
  if (!fedevs_.stepped) fedevs_fail_("fedevs_step() needs a 'step' in the federation file", "");
  return fedevs_exchange_(INFINITY);
}

/*
 * Waits for input, but no longer than until the simulator's own next event (INFINITY for none). It
 * may return early with no input, so look at fedevs_time().
 */
static inline int fedevs_await_input(double latest) {
  if (fedevs_.stepped) fedevs_fail_("the file gives a 'step', so call fedevs_step()", "");
  return fedevs_exchange_(latest);
}

/* Waits until the simulated time is `time`. Input that arrives meanwhile waits to be polled. */
static inline int fedevs_advance_to(double time) {
  while (fedevs_await_input(time)) {
    if (fedevs_.time >= time) return 1;
  }
  return 0;
}

/* Moves to the oldest input not yet taken; 0 if there is none. */
static inline int fedevs_poll(void) {
  if (fedevs_.polled == fedevs_.inputs.length) return 0;
  fedevs_.input = fedevs_.inputs.text + fedevs_.polled;
  fedevs_.polled += (size_t)(fedevs_skip_(fedevs_.input) - fedevs_.input) + 1;
  return 1;
}

/* Whether the polled input came through this port. */
static inline int fedevs_port_is(const char *port) {
  return !strcmp(fedevs_string(fedevs_field(fedevs_.input, "port")), port);
}

/* The polled input's value. */
static inline const char *fedevs_value(void) { return fedevs_field(fedevs_.input, "value"); }

/* ---- Sending. A value arrives at the present plus the lookahead, unless it is stamped. ---- */

static inline fedevs_buffer_ *fedevs_open_(const char *port) {
  fedevs_put_(&fedevs_.outputs, fedevs_.outputs.length ? ",{\"port\":" : "{\"port\":");
  fedevs_put_string_(&fedevs_.outputs, port);
  fedevs_put_(&fedevs_.outputs, ",\"value\":");
  return &fedevs_.outputs;
}

/* Sends any value, written as JSON on one line: "true", "[1,2]", "{\"id\":7}". */
static inline void fedevs_send_json(const char *port, const char *json) {
  fedevs_put_(fedevs_open_(port), json);
  fedevs_put_(&fedevs_.outputs, "}");
}

static inline void fedevs_send_number(const char *port, double number) {
  fedevs_put_number_(fedevs_open_(port), number);
  fedevs_put_(&fedevs_.outputs, "}");
}

static inline void fedevs_send_string(const char *port, const char *text) {
  fedevs_put_string_(fedevs_open_(port), text);
  fedevs_put_(&fedevs_.outputs, "}");
}

/* Makes the value that was just sent arrive at a later time. */
static inline void fedevs_stamp(double time) {
  if (!fedevs_.outputs.length) fedevs_fail_("fedevs_stamp() must follow a send", "");
  fedevs_.outputs.length--;
  fedevs_put_(&fedevs_.outputs, ",\"time\":");
  fedevs_put_number_(&fedevs_.outputs, time);
  fedevs_put_(&fedevs_.outputs, "}");
}

#endif
