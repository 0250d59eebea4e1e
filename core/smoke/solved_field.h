#pragma once

#include "core/smoke/field.h"
#include "core/smoke/smoke_case.h"

#include <memory>

namespace tqra {

/// The field of the built-in solver, which advances only as far as the frames that are asked for.
/// The values do not depend on the order of asking. A solve that breaks down throws std::runtime_error.
class SolvedField final : public Field {
public:
    explicit SolvedField(SmokeCase smokeCase);
    ~SolvedField() override;

    [[nodiscard]] FieldGrid grid() const override;
    [[nodiscard]] double ambientTemperatureC() const override;
    CellRange headHeight(std::size_t frame, std::span<Conditions> cells) const override;

    /// The temperature of the top layer, on the same terms as headHeight().
    CellRange ceilingTemperatureC(std::size_t frame, std::span<float> cells) const;

    /// The memory held now.
    [[nodiscard]] std::size_t bytes() const;

private:
    class Record;
    std::unique_ptr<Record> m_record;
};

} // namespace tqra
