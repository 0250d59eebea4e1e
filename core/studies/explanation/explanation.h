// core/studies/explanation: why a result has its verdict, and which assumptions that rests on.
#pragma once

#include "core/model/project.h"
#include "core/risk/result.h"
#include "core/studies/study.h"

namespace tqra {

/// A result in a few plain sentences: its verdict by the leading criterion, the fires, traffic and places that carry
/// the risk, who dies and of what, and the real record beside it. The result must have an estimate.
[[nodiscard]] std::vector<Message> accountOf(const Project& project, const RiskResult& result);

/// The two of its sentences that say most: how often the deciding incident comes, and which fires carry the risk.
[[nodiscard]] std::vector<Message> mainReasons(const Project& project, const RiskResult& result);

/// That account, and the project's assumptions ranked by how far their plausible ranges move the result.
[[nodiscard]] StudyResult explainResult(const Project& project, const RiskResult& result, const StudyOptions& options);

/// Those of such an answer that follow the account.
[[nodiscard]] std::vector<Message> findingsOnAssumptions(const StudyResult& explanation);

/// As a verdict is put in a sentence.
[[nodiscard]] Message regionWords(Region region);
/// The same in one word.
[[nodiscard]] Message regionWord(Region region);

} // namespace tqra
