#pragma once

#include <cstddef>
#include <memory>

namespace tqra {

class SolvedField;
struct SmokeCase;

/// Keeps the most recently used fields, keyed by their whole SmokeCase. Safe to share between threads and runs.
class FieldCache {
public:
    static constexpr std::size_t defaultCapacityBytes = std::size_t{256} << 20U;

    explicit FieldCache(std::size_t capacityBytes = defaultCapacityBytes);
    ~FieldCache();

    [[nodiscard]] std::shared_ptr<const SolvedField> field(const SmokeCase& smokeCase);

    /// Fields grow as they are read: call this afterwards, so that the capacity holds.
    void updateSize(const SmokeCase& smokeCase);

    [[nodiscard]] std::size_t bytes() const;
    /// How many fields were not found and had to be started.
    [[nodiscard]] std::size_t misses() const;

private:
    struct Store;
    std::unique_ptr<Store> m_store;
};

} // namespace tqra
