// Telling whether a solve's time went in good part to the kernel's supplying new memory. In a
// virtual machine that can take fifty times as long as the solve itself.
#pragma once

#include <sys/resource.h>

namespace cyclebench {

/// Watches the process from its construction on.
class ColdWatch {
 public:
  ColdWatch();
  bool was_cold() const;

 private:
  rusage before_{};
};

}  // namespace cyclebench
