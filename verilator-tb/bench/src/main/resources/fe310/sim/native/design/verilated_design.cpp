#include "verilated_design.h"

#include <cstdarg>
#include <cstdio>
#include <mutex>

#include "verilated_syms.h"

namespace fe310 {
namespace {

constexpr size_t kOutputLimit = 1 << 24;
constexpr int kStartAtZero = 0;
constexpr int kStartAtRandom = 2;

thread_local VerilatedDesign* current = nullptr;

}  // namespace

VerilatedDesign::VerilatedDesign(int seed) {
  MakeCurrent();
  context_.threads(1);
  context_.traceEverOn(true);
  context_.randReset(seed == 0 ? kStartAtZero : kStartAtRandom);
  context_.randSeed(seed);
}

VerilatedDesign::~VerilatedDesign() { current = nullptr; }

void VerilatedDesign::MakeCurrent() {
  if (current == this) return;
  current = this;
  Verilated::threadContextp(&context_);
}

void VerilatedDesign::Forgive() {
  stopped = false;
  output_.clear();
}

Storage VerilatedDesign::Find(const char* scope, const char* name) const {
  const VerilatedScope* found = context_.scopeFind(scope);
  const VerilatedVar* variable = found ? found->varFind(name) : nullptr;
  return variable ? Storage{variable->datap(), variable->totalSize()} : Storage{nullptr, 0};
}

std::vector<Variable> VerilatedDesign::Variables() const {
  std::vector<Variable> variables;
  for (const auto& [scope_name, scope] : *const_cast<VerilatedContext&>(context_).scopeNameMap()) {
    if (!scope->varsp()) continue;
    const std::string prefix = std::string(scope_name).substr(std::strlen("TOP.")) + ".";
    for (const auto& [name, variable] : *scope->varsp()) {
      variables.push_back({prefix + name, {variable.datap(), variable.totalSize()}});
    }
  }
  return variables;
}

void VerilatedDesign::Append(const char* text) {
  if (output_.size() < kOutputLimit) output_ += text;
}

int Print(const char* format, ...) {
  char text[4096];
  va_list arguments;
  va_start(arguments, format);
  const int length = vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  if (current) current->Append(text);
  return length;
}

}  // namespace fe310

void vl_finish(const char*, int, const char*) { fe310::current->stopped = true; }

void vl_stop(const char*, int, const char*) { fe310::current->stopped = true; }

void vl_fatal(const char*, int, const char*, const char* message) {
  fe310::Print("%s\n", message);
  if (fe310::current) fe310::current->stopped = true;
  throw fe310::VerilatedDesign::Fatal{};
}

extern "C" __attribute__((visibility("default"))) fe310::Design* fe310_create_design(int seed) {
  // Seeding restarts the random numbers of every thread, so constructions must not overlap.
  static std::mutex constructing;
  const std::lock_guard<std::mutex> lock(constructing);
  return fe310::NewDesign(seed);
}
