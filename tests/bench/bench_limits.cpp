// Times the refusal of oversized input, and shows how time and memory grow with a design.

#include "tests/bench/stopwatch.h"
#include "tests/support/oversized.h"

#include <malloc.h>

using namespace testing;

namespace {

struct Growth {
    const char* name;
    void (*grow)(Project&, int times);
};

void repeatPoints(Project& project, int times) {
    const std::vector<OperatingPoint> points = project.duty.points;
    for (int copy = 1; copy < times; ++copy)
        for (OperatingPoint point : points) {
            point.id += std::to_string(copy);
            project.duty.points.push_back(point);
        }
}

void splitSections(Project& project, int times) {
    for (Shaft& shaft : project.design().shafts)
        for (const Section& whole : std::exchange(shaft.sections, {}))
            for (int piece = 0; piece < times; ++piece) {
                Section& section = shaft.sections.emplace_back(whole);
                section.length = whole.length / static_cast<double>(times);
                section.diameter += 0.001 * piece * mm;
            }
}

void repeatAlternatives(Project& project, int times) {
    const std::vector<Alternative> alternatives = project.alternatives;
    for (int copy = 1; copy < times; ++copy)
        for (Alternative alternative : alternatives) {
            alternative.name += std::to_string(copy);
            project.alternatives.push_back(alternative);
        }
}

/// Milliseconds and megabytes to read a project, analyse it and write its whole working.
std::array<double, 2> costOf(const Project& project) {
    const QByteArray file = writeProject(project);
    double megabytes = 0.0;
    const Timing time = timed(9, [&] {
        const std::size_t before = mallinfo2().uordblks;
        const Snapshot snapshot(readProject(file));
        if (snapshot.working().steps().empty())
            throw std::logic_error(findingsOf(snapshot).toStdString());
        megabytes = 1e-6 * static_cast<double>(mallinfo2().uordblks - before);
    });
    return {time.median, megabytes};
}

} // namespace

int main(int argc, char* argv[]) {
    const QCoreApplication application(argc, argv);
    for (const Oversized& input : oversizedInputs())
        std::printf("Refusal, %-19s %9.0f ms (within 1000)\n", input.name, timed(1, [&] { input.attempt(); }).median);
    const Project usual = loadProject("diesel-hatchback");
    const auto [time, memory] = costOf(usual);
    std::printf("%-28s %9.0f ms, %.0f MB\n", "Five-speed box, all working", time, memory);
    for (const Growth& growth : {Growth{"load cases", repeatPoints}, Growth{"shaft sections", splitSections},
                                 Growth{"alternatives", repeatAlternatives}}) {
        Project grown = usual;
        growth.grow(grown, 10);
        const auto cost = costOf(grown);
        std::printf("Ten times the %-14s %9.1f times the time, %.1f times the memory\n", growth.name, cost[0] / time,
                    cost[1] / memory);
    }
}
