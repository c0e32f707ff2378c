#include "program-text.h"

#include <link.h>

#include <cstring>

namespace ns3::backhop_internal {

bool ProgramContains(const std::string& text) {
  struct Search {
    const std::string& text;
    bool found = false;
  } search{text};
  const auto lookInto = [](dl_phdr_info* file, std::size_t /*size*/, void* data) {
    Search& search = *static_cast<Search*>(data);
    for (int i = 0; i < file->dlpi_phnum; ++i) {
      const ElfW(Phdr)& segment = file->dlpi_phdr[i];
      if (segment.p_type == PT_LOAD && (segment.p_flags & (PF_R | PF_W)) == PF_R) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers.
        const auto* start = reinterpret_cast<const void*>(file->dlpi_addr + segment.p_vaddr);
        search.found |=
            memmem(start, segment.p_filesz, search.text.data(), search.text.size()) != nullptr;
      }
    }
    return 1;  // The first file is the executable.
  };
  dl_iterate_phdr(lookInto, &search);
  return search.found;
}

}  // namespace ns3::backhop_internal
