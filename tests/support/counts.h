#pragma once

#include "core/exchange/traffic/traffic_counts.h"

#include <QTest>

#include <functional>

namespace tqra::testing {

/// The usual traffic of the tests: 100 vehicles from midnight, 100 more in each hour after it, 15 % of them heavy.
inline int flowIn(int hour) {
    return 100 * (hour + 1);
}

inline QString padded(int number) {
    return QStringLiteral("%1").arg(number, 2, 10, QChar('0'));
}

inline QString lines(const QString& heading, int count, const std::function<QString(int)>& line) {
    QString text = heading + '\n';
    for (int index = 0; index < count; ++index) {
        text += line(index) + '\n';
    }
    return text;
}

/// FROM and TO become an hour and the next, FLOW its vehicles, and <15> that percentage of them.
inline QString forHour(QString pattern, int hour, QLocale::Language language = QLocale::C) {
    for (int percent = 1; percent <= 700; ++percent) {
        pattern.replace(QStringLiteral("<%1>").arg(percent), QString::number(percent * flowIn(hour) / 100));
    }
    return pattern.replace("FROM", padded(hour))
        .replace("TO", padded(hour + 1))
        .replace("FLOW", QLocale(language).toString(flowIn(hour)));
}

inline QString hours(const QString& heading, const QString& pattern, QLocale::Language language = QLocale::C) {
    return lines(heading, 24, [&](int hour) { return forHour(pattern, hour, language); });
}

inline TrafficProfile profileOf(const QString& text, const CountChoice& choice = {},
                                const std::vector<std::string>& roles = {}) {
    MappedTable table = readMappedTable(text.toStdString(), TableKind::Traffic);
    table.assign(roles);
    return trafficProfile(table, choice);
}

inline void verifyUsualTraffic(const TrafficProfile& profile) {
    QCOMPARE(profile.dailyFlow, 30000.0);
    QCOMPARE(profile.heavyShare.value_or(0), 0.15);
    for (int hour = 0; hour < 24; ++hour) {
        QCOMPARE(profile.hourlyFlow[hour], 1.0 * flowIn(hour));
    }
}

} // namespace tqra::testing
