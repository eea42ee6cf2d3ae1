import { defineMappings } from '../mapping';

const SENSORS = 'DeviceSensors::';
const READINGS = {
  OrientationAlpha: 'compass',
  OrientationBeta: 'pitch',
  OrientationGamma: 'roll',
  AccelerationX: 'accelerationX',
  AccelerationY: 'accelerationY',
  AccelerationZ: 'accelerationZ',
  RotationAlpha: 'spinZ',
  RotationBeta: 'spinX',
  RotationGamma: 'spinY',
};
const FOLDERS = ['Desktop', 'Documents', 'Pictures', 'Executable', 'ExecutableFolder', 'UserData', 'UserHome', 'Temp'];

export default defineMappings({
  values: Object.fromEntries(
    Object.entries(READINGS).map(([theirs, ours]) => [
      `${SENSORS}${theirs} // ${SENSORS}${theirs}`,
      `device.${ours}(*)`,
    ]),
  ),
  conditions: {
    'SystemInfo::IsMobile': 'device.isMobile',
    'SystemInfo::HasTouchScreen': 'device.hasTouch',
    'SystemInfo::IsPreview': 'device.isPreview',
    'SystemInfo::IsWebGLSupported': 'logic.isTrue',
    'SystemInfo::IsNativeMobileApp SystemInfo::IsNativeDesktopApp': 'logic.isTrue(; formula = false)',
    [`${SENSORS}OrientationSensorActive ${SENSORS}MotionSensorActive`]: 'device.sensing',
  },
  actions: {
    [`${SENSORS}ActivateOrientationListener ${SENSORS}ActivateMotionListener`]: 'device.sensing(; value = true)',
    [`${SENSORS}DeactivateOrientationListener ${SENSORS}DeactivateMotionListener`]: 'device.sensing(; value = false)',
    'DeviceVibration::StartVibration': 'device.vibrate(milliseconds:number)',
    'DeviceVibration::StartVibrationPattern': 'device.vibrate(milliseconds)',
    'DeviceVibration::StopVibration': 'device.vibrate(; milliseconds = "0")',
    'Screenshot::TakeScreenshot': 'device.screenshot(_, name)',
    'DebuggerTools::EnableDebugDraw': 'mask-view.show(_, shown:yes, withHidden)',
    'SpatialSound::SetSoundPosition': 'audio.placeSound(_, channel, x, y)',
    'SpatialSound::SetListenerPosition': 'audio.listenAt(x, y)',
    SendAsyncRequest: 'web.request(address, body, method, contentType, response:scene, error:scene)',
    SendAwaitableAsyncRequest: 'web.request(address, body, method, contentType, response:scene, error:scene)',
  },
  expressions: {
    [`${SENSORS}OrientationAbsolute`]: '=0',
    // A browser has no folders to name, and GDevelop gives empty texts there too.
    [[...FOLDERS.map((folder) => `FileSystem::${folder}Path`), 'FileSystem::PathDelimiter'].join(' ')]: '=text("")',
  },
});
