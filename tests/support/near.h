#pragma once

#include <QTest>

#include <cmath>

/// Fails, also on NaN, unless `actual` is within `tolerance` of `expected`.
#define VERIFY_WITHIN(actual, expected, tolerance)                                                                     \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        const double allowed = (tolerance);                                                                            \
        QVERIFY2(std::abs(actualValue - expectedValue) <= allowed,                                                     \
                 qPrintable(QStringLiteral("%1 is %2, expected %3 +- %4")                                              \
                                .arg(QStringLiteral(#actual))                                                          \
                                .arg(actualValue)                                                                      \
                                .arg(expectedValue)                                                                    \
                                .arg(allowed)));                                                                       \
    } while (false)

/// The same, with the tolerance as a share of `expected`.
#define VERIFY_NEAR(actual, expected, share) VERIFY_WITHIN(actual, expected, std::abs(expected) * (share))
