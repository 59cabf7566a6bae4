// Small helpers for the functions that Java calls.
#pragma once

#include <jni.h>

#include <string>

namespace fe310 {

// Java passes file names as bytes, since JNI's own encoding of strings is not quite UTF-8.
inline std::string BytesOf(JNIEnv* env, jbyteArray array) {
  std::string bytes(env->GetArrayLength(array), '\0');
  env->GetByteArrayRegion(array, 0, bytes.size(), reinterpret_cast<jbyte*>(bytes.data()));
  return bytes;
}

inline jbyteArray ArrayOf(JNIEnv* env, const std::string& bytes) {
  jbyteArray array = env->NewByteArray(bytes.size());
  if (array) {
    env->SetByteArrayRegion(array, 0, bytes.size(), reinterpret_cast<const jbyte*>(bytes.data()));
  }
  return array;
}

inline void Throw(JNIEnv* env, const char* message) {
  env->ThrowNew(env->FindClass("java/lang/IllegalStateException"), message);
}

}  // namespace fe310
