#pragma once

#include "core/schema/schema.h"

#include <QCoreApplication>
#include <QStringList>

#include <stdexcept>

namespace tqra::ui {

/// What was typed or pasted cannot be used. what() says why, for the user.
class Refusal : public std::runtime_error {
public:
    explicit Refusal(const QString& reason, QStringList meanings = {})
        : std::runtime_error(reason.toStdString()), readings(std::move(meanings)) {}

    /// Where it can be read in more ways than one: each of them, written so that it cannot.
    QStringList readings;
};

/// Numbers as engineers write them: 30 000, 1,5, 15 %, 2.4 km, 5 min, 21:00. No locale changes what they mean.
class TypedNumber {
    Q_DECLARE_TR_FUNCTIONS(TypedNumber)

public:
    /// In the input's unit, and within its range. Throws Refusal, also for what can be read in two ways.
    [[nodiscard]] static double read(const QString& text, const Input& input);
    /// So that read() gives it back without asking.
    [[nodiscard]] static QString write(double value, const Input& input);
    [[nodiscard]] static QString allowed(const Input& input);

private:
    struct Reading {
        double value = 0;
        QString spelt;
    };
    using Readings = std::vector<Reading>;

    [[nodiscard]] static Readings ofTime(const QString& text, const Input& input);
    [[nodiscard]] static Readings ofQuantity(const QString& text, const Input& input);
    [[nodiscard]] static double chosen(Readings readings, const QString& text, const Input& input);
};

} // namespace tqra::ui
