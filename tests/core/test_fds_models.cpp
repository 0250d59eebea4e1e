#include "core/exchange/fds/recording.h"
#include "tests/support/notes.h"
#include "tests/support/refusal.h"

using namespace tqra;
using namespace tqra::testing;

namespace {

using Places = std::vector<std::pair<double, double>>;

/// Chainage and height.
Places placesIn(const std::string& input) {
    Places places;
    for (const Device& device : readDeviceLayout(input).devices) {
        places.emplace_back(device.chainageM, device.heightM);
    }
    return places;
}

std::string thermometer(const std::string& keys) {
    return "&DEVC QUANTITY='TEMPERATURE', " + keys + " /\n";
}

/// A device named a, whose column has this unit and value.
Recording columnOf(const std::string& keys, const std::string& unit, const std::string& value,
                   const std::string& otherGroups = "") {
    return readDeviceFile("s," + unit + "\nTime,a\n0," + value + "\n10," + value + "\n",
                          readDeviceLayout(otherGroups + "\n&DEVC ID='a', " + keys + " /"));
}

double valueOf(const std::string& keys, const std::string& unit, const std::string& value,
               const std::string& otherGroups = "") {
    return columnOf("XYZ=9,1,2, " + keys, unit, value, otherGroups).series.at(0).values.at(1);
}

} // namespace

/// How an input file is read.
class TestFdsModels : public QObject {
    Q_OBJECT

private slots:
    void namelistsAreFortran() {
        for (const char* keys : {"XYZ=30,2*2.", "XYZ(3)=2 XYZ(1:2)=3.D1,0", "XYZ=1,1,1, XYZ=30,,2",
                                 "XYZ=9,9,9 XYZ=30 1* 2", "XYZ ( 1 ) = +30 ! / ignored\n 0\n 2", "XB=20,40,0,0,2*2"}) {
            QCOMPARE(placesIn(thermometer(keys)), (Places{{30, 2}}));
        }
        VERIFY_REFUSED(placesIn(thermometer("XYZ=30,2")), "line 1: XYZ has 2 numbers");
        VERIFY_REFUSED(placesIn(thermometer("XYZ=30,x,2")), "XYZ: \"x\" is not a number");
        VERIFY_REFUSED(placesIn(thermometer("XYZ(1:3:2)=30,2")), "stride");
        VERIFY_REFUSED(placesIn(thermometer("XYZ=99999999999*1")), "too many values");
        VERIFY_REFUSED(placesIn("&DEVC XYZ=1,1,1\n" + thermometer("XYZ=1,1,1")), "line 1: this group has no closing");
    }

    void onlyWhatFdsSeesCounts() {
        const DeviceLayout layout = readDeviceLayout("& a remark\n\t&MISC VISIBILITY_FACTOR=8 /\n" +
                                                     thermometer("XYZ=1,1,1") + "&TAIL /\n" + thermometer("XYZ=2,1,1"));
        QCOMPARE(layout.visibilityFactor, 3.0);
        QVERIFY(hasNote(layout.notes, "not read: 2."));
        QCOMPARE(layout.devices.size(), 2U);
    }

    void devicesInsideObstructionsAreNamed() {
        const std::string coaches = "&MULT ID='row', DX=20, I_UPPER=2 /\n&OBST XB=22,10,1,3.5,0,3, MULT_ID='row' /\n"
                                    "&HOLE XB=49,63,0,4,1,2.5 /\n";
        const auto isNamed = [](const std::string& place, const std::string& solids) {
            return hasNote(columnOf("QUANTITY='TEMPERATURE', XYZ=" + place, "C", "20", solids).notes,
                           "inside an obstruction, where FDS gives clean air: a.");
        };
        QVERIFY(isNamed("15,2,2", coaches) && isNamed("35,2,2", coaches) && isNamed("55,2,0.5", coaches));
        QVERIFY(!isNamed("25,2,2", coaches)); // between two
        QVERIFY(!isNamed("15,2,3", coaches)); // on a roof
        QVERIFY(!isNamed("55,2,2", coaches)); // in the hole
        QVERIFY(!isNamed("15,2,2", "&OBST XB=1,2,1,2,1,2, MULT_ID='lost' /"));
    }

    void devicesAreMoved() {
        const auto movedBy = [](const std::string& keys) {
            return placesIn("&MOVE ID='m', " + keys + " /\n" + thermometer("XYZ=10,4,2, MOVE_ID='m'"));
        };
        QCOMPARE(movedBy("DX=40, DZ=-0.5"), (Places{{50, 1.5}}));
        QCOMPARE(movedBy("ROTATION_ANGLE=90, X0=100"), (Places{{96, 2}})); // (-90, 4) turns to (-4, -90)
        QCOMPARE(movedBy("ROTATION_ANGLE=90, AXIS=2,0,0, SCALE=2, SCALEX=3"), (Places{{60, 8}}));
        QCOMPARE(movedBy("T34=2,0,0, 1,1,0, 0,0,1, 5,0,1, DX=999"), (Places{{29, 3}}));
        VERIFY_REFUSED(movedBy("SHEAR=1"), "SHEAR of &MOVE is not understood");
        VERIFY_REFUSED(placesIn(thermometer("XYZ=1,1,1, MOVE_ID='n'")), "MOVE_ID is \"n\", but no &MOVE");
    }

    void copiesPlaceTheMeshesAndTheFire() {
        const auto fireWith = [](const std::string& keys) {
            return readDeviceLayout("&MESH XB=0,10,0,10,0,6, MULT_ID='tube' /\n&MULT ID='tube', DY=10, J_UPPER=39 /\n"
                                    "&SURF ID='f', HRRPUA=1 /\n&VENT XB=4,6,100,102,0,0, SURF_ID='f', MULT_ID='m' /\n"
                                    "&MULT ID='m', " +
                                    keys + " /\n" + thermometer("XYZ=1,50,2"))
                .fireChainageM;
        };
        QCOMPARE(fireWith("DY0=20, DY=4, J_LOWER=-1, J_UPPER=3"), 125.0);
        QCOMPARE(fireWith("DY=4, J_UPPER=3, J_LOWER_SKIP=2"), 103.0);
        QCOMPARE(fireWith("DXB=0,0,2,6,0,0, N_LOWER=1, N_UPPER=2"), 107.0);
        QCOMPARE(fireWith("DY=50, J_UPPER=1"), std::nullopt);
        VERIFY_REFUSED(fireWith("I_UPPER=999, J_UPPER=999"), "too many meshes or burners");
    }

    void linesHaveAColumnForEachPoint() {
        const std::string input =
            thermometer("ID='means', XB=0,9,1,1,2,2, POINTS=4") +
            thermometer("ID='T', XBP=10,70,1,1,1,4, POINTS=4, POINTS_ARRAY_X(3)=45, TIME_HISTORY=T");
        QCOMPARE(placesIn(input), (Places{{10, 1}, {30, 2}, {45, 3}, {70, 4}}));
        QCOMPARE(readDeviceLayout(input).devices.at(3).id, "T-4");
        VERIFY_REFUSED(columnOf("QUANTITY='TEMPERATURE', XB=0,9,1,1,2,2, POINTS=4", "C", "1"), "TIME_HISTORY");
    }

    void devicesOfOneNameKeepTheirOrder() {
        const DeviceLayout layout =
            readDeviceLayout("&MESH XB=0,400,0,10,0,6 /\n" + thermometer("ID='T', XYZ=5,1,2, OUTPUT=.FALSE.") +
                             thermometer("ID='T', XYZ=10,1,2") + thermometer("ID='T', XYZ=15,99,2") +
                             thermometer("ID='T', XYZ=20,1,2") + thermometer("ID='U', XYZ=30,1,2"));
        const Recording recording = readDeviceFile("s,C,C\nTime,T,T\n0,1,2\n9,1,2\n", layout);
        QCOMPARE(recording.series.at(0).chainageM, 10.0);
        QCOMPARE(recording.series.at(1).chainageM, 20.0);
        QVERIFY(hasNote(recording.notes, "may be missing: U."));
        VERIFY_REFUSED(readDeviceFile("s,C\nTime,T\n0,1\n9,1\n", layout), "1 columns and 2 devices are named \"T\"");
    }

    void valuesAreThoseThatFdsWorkedOut() {
        const std::string co = "QUANTITY='VOLUME FRACTION', SPEC_ID='CARBON MONOXIDE'";
        QCOMPARE(valueOf(co + ", CONVERSION_FACTOR=1E6, UNITS='ppm'", "ppm", "250"), 250.0);
        QCOMPARE(valueOf(co + ", CONVERSION_FACTOR=100", "mol/mol", "0.025"), 250.0);
        QCOMPARE(valueOf(co + ", UNITS='ppm'", "ppm", "2.5E-4"), 250.0);
        VERIFY_REFUSED(valueOf(co + ", CONVERSION_FACTOR=1E6", "ppm", "250"), "would be \"mol/mol\"");
        QCOMPARE(valueOf("QUANTITY='carbon monoxide'", "mol/mol", "2.5E-4"), 250.0);
        QCOMPARE(valueOf("PROP_ID='p', CONVERSION_FACTOR=1.8, CONVERSION_ADDEND=32, UNITS='F'", "F", "212",
                         "&PROP ID='p', QUANTITY='THERMOCOUPLE' /"),
                 100.0);
        QCOMPARE(valueOf("QUANTITY='DENSITY', SPEC_ID='SOOT'", "kg/m3", "1E-4"), 0.87);
        QCOMPARE(valueOf("QUANTITY='DENSITY', SPEC_ID='smoke'", "kg/m3", "1E-4",
                         "&SPEC ID='smoke', MASS_EXTINCTION_COEFFICIENT=5000 /"),
                 0.5);
        QCOMPARE(valueOf("QUANTITY='soot density'", "mg/m3", "100", "&REAC MASS_EXTINCTION_COEFFICIENT=7600 /"), 0.76);
        QCOMPARE(valueOf("QUANTITY='VISIBILITY'", "m", "40", "&MISC VISIBILITY_FACTOR=8, MAXIMUM_VISIBILITY=100 /"),
                 0.2);
    }

    void flowsAreThroughTheSection() {
        const std::string integral = "SPATIAL_STATISTIC='AREA INTEGRAL', XB=20,20,0,9,0,6, QUANTITY=";
        const Series flow = columnOf(integral + "'U-VELOCITY'", "m3/s", "-80").series.at(0);
        QCOMPARE(flow.reading, Reading::VolumeFlow);
        QCOMPARE(flow.chainageM, 20.0);
        QCOMPARE(flow.values[1], -80.0);
        VERIFY_REFUSED(columnOf(integral + "'V-VELOCITY'", "m3/s", "1"), "none of the columns");
        VERIFY_REFUSED(columnOf(integral + "'U-VELOCITY', QUANTITY_RANGE(1)=0", "m3/s", "1"), "QUANTITY_RANGE=0");
        VERIFY_REFUSED(columnOf("XB=20,20,0,9,0,6, QUANTITY='VOLUME FLOW +'", "m3/s", "1"), "VOLUME FLOW +");
    }

    void whatAltersAValueIsRefusedByName() {
        for (const std::string key :
             {"RELATIVE=T", "TEMPORAL_STATISTIC=MAX", "STATISTICS_START=60", "NO_UPDATE_DEVC_ID=x", "INIT_ID=car",
              "NEW_IN_FDS_7=1", "SPATIAL_STATISTIC=MIN", "CONVERSION_FACTOR=0"}) {
            VERIFY_REFUSED(valueOf("QUANTITY='TEMPERATURE', " + key, "C", "20"), key.c_str());
        }
        const std::string mean = "QUANTITY='TEMPERATURE', SPATIAL_STATISTIC='VOLUME MEAN', XB=8,12,0,9,";
        QCOMPARE(columnOf(mean + "1.5,2.5", "C", "20").series.at(0).heightM, 2.0);
        VERIFY_REFUSED(columnOf(mean + "0,4", "C", "20"), "1 m high");
        VERIFY_REFUSED(valueOf("QUANTITY='TEMPERATURE'", "C", "20", "&TIME TIME_SHRINK_FACTOR=10 /"),
                       "TIME_SHRINK_FACTOR");
    }

    void rowsAreTimedByWhatTheyHold() {
        const std::string rows = "s,C,C\nTime,a,b\n-40,10,10\n-20,10,10\n0,12,12\n20,30,30\n";
        const std::string instant = thermometer("ID='a', XYZ=1,1,2, TIME_AVERAGED=F");
        QCOMPARE(readDeviceFile(rows, readDeviceLayout(instant)).series.at(0).timesS,
                 (std::vector<double>{-40, -20, 0, 20}));
        const Recording mixed = readDeviceFile(rows, readDeviceLayout(instant + thermometer("ID='b', XYZ=1,1,2")));
        QCOMPARE(mixed.series.at(1).timesS, (std::vector<double>{-40, -30, 0, 10}));
        QCOMPARE(mixed.series[0].values.back(), 21.0);
        QCOMPARE(mixed.series[1].values.back(), 30.0);
    }

    void theBurnerMayStartAtAnotherTime() {
        const auto layoutWith = [](const std::string& surface, const std::string& vent) {
            return readDeviceLayout(
                "&TIME T_BEGIN=-30 /\n&RAMP ID='q', T=0, F=0 /\n&RAMP ID='q', T=90, F=0 /\n"
                "&RAMP ID='q', T=99, F=1 /\n&DEVC ID='clock', XYZ=3*1, QUANTITY='TIME', SETPOINT=200 /\n"
                "&SURF ID='f', HRRPUA=500 " +
                surface + "/\n&VENT XB=8,9,1,2,0,0, SURF_ID='f' " + vent + "/\n" + thermometer("ID='a', XYZ=1,1,2"));
        };
        QCOMPARE(layoutWith("", "").burnerStartS, -30.0);
        QCOMPARE(layoutWith("", "DEVC_ID='clock'").burnerStartS, 200.0);
        QCOMPARE(layoutWith("RAMP_Q='q'", "DEVC_ID='clock'").burnerStartS, 290.0);
        QVERIFY(hasNote(layoutWith("", "CTRL_ID='later'").notes, "switched by \"later\""));
        const DeviceLayout late = layoutWith("RAMP_Q='q'", "");
        const char* rows = "s,C\nTime,a\n0,15\n100,15\n";
        QVERIFY(hasNote(readDeviceFile(rows, late).notes, "starts at 90 s"));
        QVERIFY(!hasNote(readDeviceFile(rows, late, {.ignitionS = 90}).notes, "starts at"));
    }
};

QTEST_APPLESS_MAIN(TestFdsModels)
#include "test_fds_models.moc"
