import { defineMappings, type Mappings } from '../mapping';

function track(title: 'Sound' | 'Music'): Required<Pick<Mappings, 'values' | 'conditions' | 'actions'>> {
  const ours = `audio.${title.toLowerCase()}`;
  const channel = `${title}Channel`;
  return {
    values: {
      [`${title}CanalVolume ${channel}Volume / ModVolume${title}Canal Set${channel}Volume / ${channel}Volume`]: `${ours}Volume(_, channel)`,
      [`${channel}Pitch / ModPitch${channel} Set${channel}Pitch / ${channel}Pitch`]: `${ours}Pitch(_, channel)`,
      [`${channel}PlayingOffset / ModPlayingOffset${channel} Set${channel}PlayingOffset / ${channel}PlayingOffset`]: `${ours}Position(_, channel)`,
    },
    conditions: Object.fromEntries(
      ['Playing', 'Paused', 'Stopped'].map((state) => [title + state, `${ours}${state}(_, channel)`]),
    ),
    actions: {
      [`Play${title}`]: `audio.play${title}(_, sound, loop, volume, pitch)`,
      [`Play${title}Canal Play${title}OnChannel`]: `audio.play${title}OnChannel(_, sound, _, loop, volume, pitch; channel = {2})`,
      [`Stop${title}Canal Stop${channel}`]: `audio.stop${title}(_; channel = {1})`,
      [`Pause${title}Canal Pause${channel}`]: `${ours}Paused(_; channel = {1}, value = true)`,
      [`RePlay${title}Canal Resume${channel}`]: `${ours}Paused(_; channel = {1}, value = false)`,
      [`Fade${title}Volume`]: `audio.fade${title}(_, channel, volume, seconds)`,
      // Every sound is ready before the game starts.
      [`Preload${title} Unload${title}`]: '',
    },
  };
}

const [sound, music] = [track('Sound'), track('Music')];

export default defineMappings({
  values: {
    ...sound.values,
    ...music.values,
    'GlobalVolume / ModGlobalVolume SetGlobalVolume / GlobalVolume': 'audio.gameVolume(_)',
  },
  conditions: { ...sound.conditions, ...music.conditions },
  actions: { ...sound.actions, ...music.actions, UnloadAllAudio: 'audio.stopAll' },
});
