#pragma once

#include "core/analysis/finding.h"
#include "ui/drawing/theme.h"

#include <QIcon>

class QWidget;

namespace gearbench::ui {

Theme themeOf(const QWidget& widget);
/// Says what to do next, in the middle of an empty pane.
void paintHint(QWidget& pane, const QString& text);

/// Nothing stands for a pass. Each has a shape of its own, so that colour is never the only sign.
QIcon statusIcon(std::optional<Severity> severity);
QColor statusColour(std::optional<Severity> severity, const Theme& theme);

} // namespace gearbench::ui
