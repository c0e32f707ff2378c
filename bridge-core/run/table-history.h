#ifndef BACKHOP_RUN_TABLE_HISTORY_H
#define BACKHOP_RUN_TABLE_HISTORY_H

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "run/packet-id.h"

namespace backhop::run {

/** Reads the nodes' routing tables now and then, and keeps each line with the looks that saw it. */
class TableHistory {
 public:
  using Read = std::function<v1::Table(uint32_t node)>;
  /** Runs a task as an event of its own, at a time. */
  using RunAt = std::function<void(int64_t timeNs, std::function<void()> task)>;

  /** Starts to look. It looks half as often after each `linesUntilSlower` that it has kept. */
  TableHistory(const v1::RunPlan& plan, Now now, Read read, RunAt runAt,
               std::size_t linesUntilSlower);

  /** An extra look, since that is the table which a user will ask for. */
  void NoteLoss(uint32_t node);

  void Report(v1::Journal& journal) const;

 private:
  using Line = std::tuple<uint32_t, uint32_t, uint32_t, bool, std::string>;

  struct NodeTable {
    v1::TableJournal past;
    /** The lines of the last look, with their places among past.routes. */
    std::map<Line, int> present;
    int64_t nextExtraLookNs = 0;
  };

  void LookAtAll();
  void Look(uint32_t node);

  Now m_now;
  Read m_read;
  RunAt m_runAt;
  int64_t m_durationNs;
  int64_t m_intervalNs;
  std::size_t m_linesUntilSlower;
  std::size_t m_newLines = 0;
  std::vector<NodeTable> m_nodes;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_TABLE_HISTORY_H
