#include "core/risk/field_cache.h"

#include "core/smoke/smoke_case.h"
#include "core/smoke/solved_field.h"

#include <boost/container_hash/hash.hpp>

#include <list>
#include <mutex>
#include <unordered_map>
#include <utility>

namespace tqra {
namespace {

/// Only spreads the cases over buckets; whole cases are compared, so a member left out here does no harm.
struct CaseHash {
    std::size_t operator()(const SmokeCase& smoke) const noexcept {
        std::size_t hash = 0;
        for (const double value :
             {smoke.fire.chainageM, peakOf(smoke.fire.hrrMwByTimeS), smoke.portalPressurePa,
              smoke.initialAirSpeedMS.value_or(0), smoke.fanCommands.empty() ? 0 : smoke.fanCommands.front().timeS}) {
            boost::hash_combine(hash, value);
        }
        for (const VehicleBand& band : smoke.traffic) {
            boost::hash_combine(hash, band.from.startS + band.to.startS);
        }
        return hash;
    }
};

/// Renaming a fan changes no smoke.
SmokeCase keyOf(SmokeCase smoke) {
    for (JetFanGroup& group : smoke.fans) {
        group.id.clear();
    }
    return smoke;
}

} // namespace

struct FieldCache::Store {
    struct Entry {
        std::shared_ptr<const SolvedField> field;
        std::size_t bytes = 0;
        std::list<const SmokeCase*>::iterator use;
    };

    std::size_t capacityBytes = 0;
    mutable std::mutex mutex;
    std::unordered_map<SmokeCase, Entry, CaseHash> entries;
    std::list<const SmokeCase*> byUse; // most recent first
    std::size_t bytes = 0;
    std::size_t misses = 0;

    std::shared_ptr<const SolvedField> find(const SmokeCase& key) {
        const std::scoped_lock lock(mutex);
        const auto found = entries.find(key);
        if (found == entries.end()) {
            return nullptr;
        }
        byUse.splice(byUse.begin(), byUse, found->second.use);
        return found->second.field;
    }
};

FieldCache::FieldCache(std::size_t capacityBytes) : m_store(std::make_unique<Store>()) {
    m_store->capacityBytes = capacityBytes;
}

FieldCache::~FieldCache() = default;

std::shared_ptr<const SolvedField> FieldCache::field(const SmokeCase& smokeCase) {
    SmokeCase key = keyOf(smokeCase);
    if (auto known = m_store->find(key)) {
        return known;
    }
    auto started = std::make_shared<const SolvedField>(smokeCase);
    const std::scoped_lock lock(m_store->mutex);
    const auto [entry, isNew] = m_store->entries.try_emplace(std::move(key), Store::Entry{std::move(started)});
    if (isNew) {
        entry->second.use = m_store->byUse.insert(m_store->byUse.begin(), &entry->first);
        ++m_store->misses;
    }
    return entry->second.field;
}

void FieldCache::updateSize(const SmokeCase& smokeCase) {
    const SmokeCase key = keyOf(smokeCase);
    const std::shared_ptr<const SolvedField> grown = m_store->find(key);
    const std::size_t grownBytes = grown ? grown->bytes() : 0; // may wait for another thread, so not under the lock
    const std::scoped_lock lock(m_store->mutex);
    if (const auto entry = m_store->entries.find(key); entry != m_store->entries.end()) {
        m_store->bytes += grownBytes - std::exchange(entry->second.bytes, grownBytes);
    }
    while (m_store->bytes > m_store->capacityBytes) {
        const auto oldest = m_store->entries.find(*m_store->byUse.back());
        m_store->bytes -= oldest->second.bytes;
        m_store->byUse.pop_back();
        m_store->entries.erase(oldest);
    }
}

std::size_t FieldCache::bytes() const {
    const std::scoped_lock lock(m_store->mutex);
    return m_store->bytes;
}

std::size_t FieldCache::misses() const {
    const std::scoped_lock lock(m_store->mutex);
    return m_store->misses;
}

} // namespace tqra
