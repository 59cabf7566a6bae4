// The native methods of fe310.sim.internal.verilator.Bridge.
#include <dlfcn.h>

#include "../design.h"
#include "../jni_support.h"

#define BRIDGE(type, method) \
  extern "C" JNIEXPORT type JNICALL Java_fe310_sim_internal_verilator_Bridge_##method

using namespace fe310;

static Design* DesignOf(jlong handle) { return reinterpret_cast<Design*>(handle); }

static void* Symbol(JNIEnv* env, jbyteArray file, const char* name) {
  void* library = dlopen(BytesOf(env, file).c_str(), RTLD_NOW | RTLD_LOCAL);
  void* symbol = library ? dlsym(library, name) : nullptr;
  if (!symbol) Throw(env, dlerror());
  return symbol;
}

BRIDGE(jlong, load)(JNIEnv* env, jclass, jbyteArray file) {
  return reinterpret_cast<jlong>(Symbol(env, file, kCreateDesignSymbol));
}

BRIDGE(void, saveProfile)(JNIEnv* env, jclass, jbyteArray file) {
  if (void* save = Symbol(env, file, "fe310_save_profile")) reinterpret_cast<void (*)()>(save)();
}

BRIDGE(jlong, create)(JNIEnv*, jclass, jlong factory, jint seed) {
  return reinterpret_cast<jlong>(reinterpret_cast<CreateDesign>(factory)(seed));
}

BRIDGE(void, destroy)(JNIEnv*, jclass, jlong design) { delete DesignOf(design); }

BRIDGE(jint, portCount)(JNIEnv*, jclass, jlong design) { return DesignOf(design)->PortCount(); }

BRIDGE(jstring, portName)(JNIEnv* env, jclass, jlong design, jint index) {
  return env->NewStringUTF(DesignOf(design)->PortAt(index).name);
}

BRIDGE(jint, portWidth)(JNIEnv*, jclass, jlong design, jint index) {
  return DesignOf(design)->PortAt(index).width;
}

BRIDGE(jboolean, portIsInput)(JNIEnv*, jclass, jlong design, jint index) {
  return DesignOf(design)->PortAt(index).is_input;
}

BRIDGE(jobject, portStorage)(JNIEnv* env, jclass, jlong design, jint index) {
  const Port port = DesignOf(design)->PortAt(index);
  return env->NewDirectByteBuffer(port.data, port.size);
}

BRIDGE(jobject, find)(JNIEnv* env, jclass, jlong design, jbyteArray scope, jbyteArray name) {
  const Storage found =
      DesignOf(design)->Find(BytesOf(env, scope).c_str(), BytesOf(env, name).c_str());
  return found.data ? env->NewDirectByteBuffer(found.data, found.size) : nullptr;
}

BRIDGE(jboolean, eval)(JNIEnv*, jclass, jlong design) {
  DesignOf(design)->Eval();
  return !DesignOf(design)->stopped;
}

BRIDGE(void, forgive)(JNIEnv*, jclass, jlong design) { DesignOf(design)->Forgive(); }

BRIDGE(jbyteArray, takeOutput)(JNIEnv* env, jclass, jlong design) {
  const jbyteArray text = ArrayOf(env, DesignOf(design)->Output());
  DesignOf(design)->ClearOutput();
  return text;
}

BRIDGE(jboolean, openWaveform)(JNIEnv* env, jclass, jlong design, jbyteArray file) {
  return DesignOf(design)->OpenWaveform(BytesOf(env, file).c_str());
}

BRIDGE(void, dump)(JNIEnv*, jclass, jlong design, jlong picoseconds) {
  DesignOf(design)->Dump(picoseconds);
}

BRIDGE(void, writeCoverage)(JNIEnv* env, jclass, jlong design, jbyteArray file) {
  DesignOf(design)->WriteCoverage(BytesOf(env, file).c_str());
}
