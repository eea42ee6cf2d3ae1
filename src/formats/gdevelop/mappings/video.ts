import { copyProperties, defineMappings } from '../mapping';

const VIDEO = 'Video::VideoObject';

export default defineMappings({
  objects: {
    [VIDEO]: {
      type: 'video.video',
      convert(object, context) {
        const raw = object.at('content');
        const properties = copyProperties(raw, {
          opacity: ['opacity', 255],
          loop: ['loop', false],
          volume: ['volume', 100],
        });
        return {
          properties: {
            ...properties,
            autoplay: false,
            width: 0,
            stretches: true,
            video: context.asset(raw.text('videoResource'), 'video'),
          },
        };
      },
    },
  },
  values: {
    [`Video::CurrentTime / Video::SetTime / ${VIDEO}.CurrentTime`]: 'video.time(object)',
    [`Video::Duration // ${VIDEO}.Duration`]: 'video.duration(object)',
    [`Video::Volume / Video::SetVolume / ${VIDEO}.Volume`]: 'video.volume(object)',
    [`Video::GetPlaybackSpeed / Video::SetPlaybackSpeed / ${VIDEO}.PlaybackSpeed`]: 'video.speed(object)',
    'Video::GetOpacity / Video::SetOpacity': 'instances.opacity(object)',
  },
  conditions: {
    'Video::Play': 'video.isPlaying(object)',
    'Video::Pause': 'video.isPaused(object)',
    'Video::Ended': 'video.hasEnded(object)',
    'Video::Loop': 'video.loop(object)',
    'Video::Mute': 'video.muted(object)',
  },
  actions: {
    'Video::Play': 'video.play(object)',
    'Video::Pause': 'video.pause(object)',
    'Video::Loop': 'video.loop(object, value)',
    'Video::Mute': 'video.muted(object, value)',
  },
});
